<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up registry with one declaration of each kind that OpenXR adds to those of Vulkan. A name
     is a real one only where the generator or its hints go by it. -->
<registry>
  <types>
    <type name="uint32_t" requires="openxr_platform_defines"/>
    <type name="VkImage" requires="vulkan/vulkan.h"/><type name="VkFormat" requires="vulkan/vulkan.h"/>
    <type category="define">#define <name>XR_CURRENT_API_VERSION</name> <type>XR_MAKE_VERSION</type>(1, 1, 4000000000)</type>
    <type category="define">#define <name>XR_FOR_EVER</name> 0x7fffffffffffffffLL</type>
    <type category="basetype">typedef <type>uint32_t</type> <name>XrBool32</name>;</type>
    <type category="basetype">typedef <type>int64_t</type> <name>XrTime</name>;</type>
    <type category="basetype"><type>XR_DEFINE_ATOM</type>(<name>XrPath</name>)</type>
    <type category="enum" name="XrResult"/><type category="enum" name="XrStructureType"/>
    <type category="handle"><type>XR_DEFINE_HANDLE</type>(<name>XrInstance</name>)</type>
    <type category="handle" parent="XrInstance"><type>XR_DEFINE_HANDLE</type>(<name>XrRoom</name>)</type>
    <type category="funcpointer">typedef void (XRAPI_PTR *<name>PFN_xrVoidFunction</name>)(void);</type>
    <type category="struct" name="XrSpot">
      <member><type>float</type> <name>x</name></member><member><type>float</type> <name>y</name></member>
    </type>
    <type category="struct" name="XrPose">
      <member><type>XrSpot</type> <name>from</name></member><member><type>XrSpot</type> <name>to</name></member>
      <member><type>XrTime</type> <name>time</name></member>
    </type>
    <type category="struct" name="XrLampBaseHeader">
      <member><type>XrStructureType</type> <name>type</name></member><member>const <type>void</type>* <name>next</name></member>
      <member><type>uint32_t</type> <name>watts</name></member>
    </type>
    <type category="struct" name="XrLampBulb" parentstruct="XrLampBaseHeader">
      <member values="XR_TYPE_LAMP_BULB"><type>XrStructureType</type> <name>type</name></member><member>const <type>void</type>* <name>next</name></member>
      <member><type>uint32_t</type> <name>watts</name></member><member><type>XrSpot</type> <name>spot</name></member>
    </type>
    <type category="struct" name="XrLampStrip" parentstruct="XrLampBaseHeader">
      <member values="XR_TYPE_LAMP_STRIP"><type>XrStructureType</type> <name>type</name></member><member>const <type>void</type>* <name>next</name></member>
      <member><type>uint32_t</type> <name>watts</name></member><member><type>uint32_t</type> <name>spotCount</name></member>
      <member len="spotCount">const <type>XrSpot</type>* <name>spots</name></member>
    </type>
    <type category="struct" name="XrLightInfo">
      <member values="XR_TYPE_LIGHT_INFO"><type>XrStructureType</type> <name>type</name></member><member>const <type>void</type>* <name>next</name></member>
      <member optional="true"><type>uint32_t</type> <name>lampCount</name></member>
      <member optional="true" len="lampCount">const <type>XrLampBaseHeader</type>* const* <name>lamps</name></member>
    </type>
    <type category="struct" name="XrRoomState">
      <member values="XR_TYPE_ROOM_STATE"><type>XrStructureType</type> <name>type</name></member><member><type>void</type>* <name>next</name></member>
      <member><type>XrBool32</type> <name>lit</name></member><member><type>char</type> <name>name</name>[8]</member>
    </type>
    <type category="struct" name="XrEventDataBaseHeader">
      <member><type>XrStructureType</type> <name>type</name></member><member>const <type>void</type>* <name>next</name></member>
    </type>
    <type category="struct" name="XrEventDataBuffer">
      <member values="XR_TYPE_EVENT_DATA_BUFFER"><type>XrStructureType</type> <name>type</name></member>
      <member>const <type>void</type>* <name>next</name></member><member><type>uint8_t</type> <name>varying</name>[48]</member>
    </type>
    <type category="struct" name="XrEventDataKnock" parentstruct="XrEventDataBaseHeader">
      <member values="XR_TYPE_EVENT_DATA_KNOCK"><type>XrStructureType</type> <name>type</name></member>
      <member>const <type>void</type>* <name>next</name></member><member><type>XrRoom</type> <name>room</name></member>
      <member><type>XrTime</type> <name>time</name></member>
    </type>
    <type category="struct" name="XrPictureBaseHeader">
      <member><type>XrStructureType</type> <name>type</name></member><member><type>void</type>* <name>next</name></member>
    </type>
    <type category="struct" name="XrPictureVulkanACME" parentstruct="XrPictureBaseHeader">
      <member values="XR_TYPE_PICTURE_VULKAN_ACME"><type>XrStructureType</type> <name>type</name></member>
      <member><type>void</type>* <name>next</name></member><member><type>VkImage</type> <name>image</name></member>
      <member><type>VkFormat</type> <name>format</name></member>
    </type>
  </types>
  <enums name="XrResult" type="enum">
    <enum name="XR_SUCCESS" value="0"/><enum name="XR_SESSION_LOSS_PENDING" value="3"/><enum name="XR_EVENT_UNAVAILABLE" value="4"/>
    <enum name="XR_ERROR_GLOOM" value="-2"/><enum name="XR_ERROR_SIZE_INSUFFICIENT" value="-11"/>
  </enums>
  <enums name="XrStructureType" type="enum">
    <enum name="XR_TYPE_LAMP_BULB" value="1"/><enum name="XR_TYPE_LAMP_STRIP" value="2"/><enum name="XR_TYPE_LIGHT_INFO" value="3"/>
    <enum name="XR_TYPE_ROOM_STATE" value="4"/><enum name="XR_TYPE_EVENT_DATA_BUFFER" value="5"/><enum name="XR_TYPE_EVENT_DATA_KNOCK" value="6"/>
  </enums>
  <commands>
    <command successcodes="XR_SUCCESS,XR_SESSION_LOSS_PENDING" errorcodes="XR_ERROR_SIZE_INSUFFICIENT,XR_ERROR_GLOOM">
      <proto><type>XrResult</type> <name>xrGetInstanceProcAddr</name></proto><param optional="true"><type>XrInstance</type> <name>instance</name></param>
      <param len="null-terminated">const <type>char</type>* <name>name</name></param><param><type>PFN_xrVoidFunction</type>* <name>function</name></param>
    </command>
    <command successcodes="XR_SUCCESS,XR_SESSION_LOSS_PENDING" errorcodes="XR_ERROR_SIZE_INSUFFICIENT,XR_ERROR_GLOOM">
      <proto><type>XrResult</type> <name>xrCreateInstance</name></proto><param><type>XrInstance</type>* <name>instance</name></param>
    </command>
    <command successcodes="XR_SUCCESS,XR_EVENT_UNAVAILABLE" errorcodes="XR_ERROR_GLOOM">
      <proto><type>XrResult</type> <name>xrPollEvent</name></proto><param><type>XrInstance</type> <name>instance</name></param>
      <param><type>XrEventDataBuffer</type>* <name>eventData</name></param>
    </command>
    <command successcodes="XR_SUCCESS,XR_SESSION_LOSS_PENDING" errorcodes="XR_ERROR_SIZE_INSUFFICIENT,XR_ERROR_GLOOM">
      <proto><type>XrResult</type> <name>xrPathToString</name></proto><param><type>XrInstance</type> <name>instance</name></param>
      <param><type>XrPath</type> <name>path</name></param><param optional="true"><type>uint32_t</type> <name>bufferCapacityInput</name></param>
      <param><type>uint32_t</type>* <name>bufferCountOutput</name></param>
      <param optional="true" len="bufferCapacityInput"><type>char</type>* <name>buffer</name></param>
    </command>
    <command successcodes="XR_SUCCESS,XR_SESSION_LOSS_PENDING" errorcodes="XR_ERROR_SIZE_INSUFFICIENT,XR_ERROR_GLOOM">
      <proto><type>XrResult</type> <name>xrEnumerateDoors</name></proto><param><type>XrRoom</type> <name>room</name></param>
      <param optional="true"><type>uint32_t</type> <name>doorCapacityInput</name></param><param><type>uint32_t</type>* <name>doorCountOutput</name></param>
      <param optional="true" len="doorCapacityInput"><type>XrPath</type>* <name>doors</name></param>
    </command>
    <command successcodes="XR_SUCCESS,XR_SESSION_LOSS_PENDING" errorcodes="XR_ERROR_SIZE_INSUFFICIENT,XR_ERROR_GLOOM">
      <proto><type>XrResult</type> <name>xrEnumeratePictures</name></proto><param><type>XrRoom</type> <name>room</name></param>
      <param optional="true"><type>uint32_t</type> <name>pictureCapacityInput</name></param>
      <param><type>uint32_t</type>* <name>pictureCountOutput</name></param>
      <param optional="true" len="pictureCapacityInput"><type>XrPictureBaseHeader</type>* <name>pictures</name></param>
    </command>
    <command successcodes="XR_SUCCESS,XR_SESSION_LOSS_PENDING" errorcodes="XR_ERROR_SIZE_INSUFFICIENT,XR_ERROR_GLOOM">
      <proto><type>XrResult</type> <name>xrLight</name></proto><param><type>XrRoom</type> <name>room</name></param>
      <param>const <type>XrLightInfo</type>* <name>info</name></param>
    </command>
    <command successcodes="XR_SUCCESS,XR_SESSION_LOSS_PENDING" errorcodes="XR_ERROR_SIZE_INSUFFICIENT,XR_ERROR_GLOOM">
      <proto><type>XrResult</type> <name>xrGetRoomState</name></proto><param><type>XrRoom</type> <name>room</name></param>
      <param><type>XrTime</type> <name>time</name></param><param><type>XrRoomState</type>* <name>state</name></param>
    </command>
    <command successcodes="XR_SUCCESS,XR_SESSION_LOSS_PENDING" errorcodes="XR_ERROR_SIZE_INSUFFICIENT,XR_ERROR_GLOOM">
      <proto><type>XrResult</type> <name>xrPoint</name></proto><param><type>XrRoom</type> <name>room</name></param>
      <param><type>XrSpot</type> <name>spot</name></param><param><type>XrPose</type> <name>pose</name></param>
    </command>
    <command successcodes="XR_SUCCESS,XR_SESSION_LOSS_PENDING" errorcodes="XR_ERROR_SIZE_INSUFFICIENT,XR_ERROR_GLOOM">
      <proto><type>XrResult</type> <name>xrDimACME</name></proto><param><type>XrRoom</type> <name>room</name></param>
      <param><type>XrLampBaseHeader</type>* <name>lamp</name></param>
    </command>
  </commands>
  <feature api="openxr" name="XR_VERSION_1_0" number="1.0">
    <require>
      <type name="XR_CURRENT_API_VERSION"/><type name="XR_FOR_EVER"/><type name="XrLampBulb"/><type name="XrLampStrip"/><type name="XrEventDataKnock"/>
      <command name="xrGetInstanceProcAddr"/><command name="xrCreateInstance"/><command name="xrPollEvent"/><command name="xrPathToString"/>
      <command name="xrEnumerateDoors"/><command name="xrEnumeratePictures"/><command name="xrLight"/><command name="xrGetRoomState"/>
      <command name="xrPoint"/>
    </require>
  </feature>
  <extensions>
    <extension name="XR_ACME_vulkan" number="2" supported="openxr">
      <require><enum name="XR_TYPE_PICTURE_VULKAN_ACME" extends="XrStructureType" offset="0"/><type name="XrPictureVulkanACME"/></require>
    </extension>
    <extension name="XR_ACME_dim" number="3" supported="openxr" depends="XR_VERSION_1_0+XR_ACME_vulkan">
      <require><command name="xrDimACME"/></require>
    </extension>
  </extensions>
</registry>
