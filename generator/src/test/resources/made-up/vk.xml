<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up registry with one declaration of each kind that shapes the code for Vulkan. A name is
     a real one only where the generator or the shipped classes go by it. -->
<registry>
  <types>
    <type name="uint32_t" requires="vk_platform"/>
    <type name="Display" requires="X11/Xlib.h"/>
    <type name="HANDLE" requires="windows.h"/>
    <type category="define">#define <name>VK_HEADER_VERSION</name> 7</type>
    <type category="basetype">typedef <type>uint32_t</type> <name>VkBool32</name>;</type>
    <type category="basetype">typedef <type>uint32_t</type> <name>VkFlags</name>;</type>
    <type category="basetype">typedef <type>uint64_t</type> <name>VkSize</name>;</type>
    <type category="basetype">typedef <type>void</type>* <name>VkAddress</name>;</type>
    <type category="bitmask" requires="VkUseFlagBits">typedef <type>VkFlags</type> <name>VkUseFlags</name>;</type>
    <type category="bitmask" bitvalues="VkWideFlagBits">typedef <type>VkSize</type> <name>VkWideFlags</name>;</type>
    <type category="enum" name="VkResult"/><type category="enum" name="VkStructureType"/>
    <type category="enum" name="VkMood"/><type category="enum" name="VkMoodACME" alias="VkMood"/>
    <type category="enum" name="VkUseFlagBits"/><type category="enum" name="VkWideFlagBits"/><type category="enum" name="VkEmpty"/>
    <type category="handle"><type>VK_DEFINE_HANDLE</type>(<name>VkInstance</name>)</type>
    <type category="handle" parent="VkInstance"><type>VK_DEFINE_HANDLE</type>(<name>VkGpu</name>)</type>
    <type category="handle" parent="VkGpu"><type>VK_DEFINE_HANDLE</type>(<name>VkDevice</name>)</type>
    <type category="handle" parent="VkDevice"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkThing</name>)</type>
    <type category="handle" name="VkThingACME" alias="VkThing"/>
    <!-- Function pointers, as older files write them and as newer ones do. -->
    <type category="funcpointer">typedef void (VKAPI_PTR *<name>PFN_vkVoidFunction</name>)(void);</type>
    <type category="funcpointer">typedef void* (VKAPI_PTR *<name>PFN_vkTake</name>)(<type>void</type>* pUserData, <type>size_t</type> size);</type>
    <type category="funcpointer">
      <proto><type>VkBool32</type> <name>PFN_vkReport</name></proto>
      <param><type>VkThing</type> <name>thing</name></param>
      <param>const <type>VkSpot</type>* <name>pSpot</name></param>
      <param>const <type>char</type>* <name>pText</name></param>
      <param><type>float</type> <name>weight</name></param>
    </type>
    <type category="struct" name="VkSpot">
      <member><type>int32_t</type> <name>x</name></member>
      <member><type>int32_t</type> <name>y</name></member>
    </type>
    <type category="struct" name="VkSpotACME" alias="VkSpot"/>
    <type category="union" name="VkEither">
      <member><type>uint8_t</type> <name>bytes</name>[9]</member>
      <member><type>double</type> <name>real</name></member>
      <member><type>VkSpot</type> <name>spot</name></member>
    </type>
    <!-- Members that are values, with padding before some. -->
    <type category="struct" name="VkValues">
      <member><type>uint8_t</type> <name>tiny</name></member>
      <member><type>int16_t</type> <name>small</name></member>
      <member><type>VkBool32</type> <name>on</name></member>
      <member><type>float</type> <name>ratio</name></member>
      <member><type>double</type> <name>precise</name></member>
      <member><type>VkMood</type> <name>mood</name></member>
      <member><type>VkWideFlags</type> <name>wide</name></member>
      <member><type>VkThing</type> <name>thing</name></member>
      <member><type>HANDLE</type> <name>window</name></member>
      <member><type>VkSpot</type> <name>spot</name></member>
      <member><type>uint32_t</type> <name>low</name>:24</member>
      <member><type>VkUseFlags</type> <name>high</name>:8</member>
      <member api="vulkansc"><type>double</type> <name>elsewhere</name></member>
      <member><type>uint32_t</type> <name>segment</name></member>
    </type>
    <!-- Arrays of a fixed size. -->
    <type category="struct" name="VkArrays">
      <member len="null-terminated"><type>char</type> <name>name</name>[<enum>VK_NAME_SIZE</enum>]</member>
      <member><type>float</type> <name>grid</name>[2][3]</member>
      <member><type>VkSpot</type> <name>corners</name>[2]</member>
      <member><type>VkThing</type> <name>things</name>[2]</member>
      <member><type>VkAddress</type> <name>addresses</name>[2]</member>
      <member>const <type>VkSpot</type>* <name>pSpots</name>[2]</member>
    </type>
    <!-- Pointers without a count that a setter could keep. -->
    <type category="struct" name="VkPointers">
      <member len="null-terminated" optional="true">const <type>char</type>* <name>pName</name></member>
      <member>const <type>VkSpot</type>* <name>pSpot</name></member>
      <member><type>void</type>* <name>pUserData</name></member>
      <member><type>Display</type>* <name>dpy</name></member>
      <member len="latexmath:[n]" altlen="(samples + 31) / 32">const <type>uint32_t</type>* <name>pMask</name></member>
      <member><type>uint32_t</type> <name>samples</name></member>
      <member len="samples,1">const <type>VkSpot</type>* const* <name>ppSpots</name></member>
      <member><type>PFN_vkReport</type> <name>pfnReport</name></member>
    </type>
    <!-- Pointers with a count, of which the first two share theirs. -->
    <type category="struct" name="VkLists">
      <member><type>uint32_t</type> <name>count</name></member>
      <member len="count">const <type>VkThing</type>* <name>pThings</name></member>
      <member len="count" optional="true">const <type>float</type>* <name>pWeights</name></member>
      <member><type>uint16_t</type> <name>spotCount</name></member>
      <member len="spotCount">const <type>VkSpot</type>* <name>pSpots</name></member>
      <member><type>uint32_t</type> <name>nameCount</name></member>
      <member len="nameCount,null-terminated">const <type>char</type>* const* <name>ppNames</name></member>
      <member><type>size_t</type> <name>dataSize</name></member>
      <member len="dataSize">const <type>void</type>* <name>pData</name></member>
      <member><type>size_t</type> <name>codeSize</name></member>
      <member len="latexmath:[n]" altlen="codeSize / 4">const <type>uint32_t</type>* <name>pCode</name></member>
    </type>
    <!-- Chains. -->
    <type category="struct" name="VkThingInfo">
      <member values="VK_STRUCTURE_TYPE_THING_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>uint32_t</type> <name>count</name></member>
    </type>
    <type category="struct" name="VkMoodInfo" structextends="VkThingInfo">
      <member values="VK_STRUCTURE_TYPE_MOOD_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkMoodACME</type> <name>mood</name></member>
    </type>
    <type category="struct" name="VkNestInfoACME" structextends="VkThingInfo,VkMoodInfo">
      <member values="VK_STRUCTURE_TYPE_NEST_INFO_ACME"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkMoodInfo</type> <name>inner</name></member>
    </type>
    <type category="struct" name="VkAnyInfo">
      <member><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">struct <type>VkAnyInfo</type>* <name>pNext</name></member>
      <member><type>uint32_t</type>* <name>pResult</name></member>
    </type>
    <type category="struct" name="VkAllocationCallbacks"><member><type>PFN_vkTake</type> <name>pfnTake</name></member></type>
    <!-- What an engine meets: counts of every kind, structs in structs, outputs, and what hints name. -->
    <type category="handle" parent="VkDevice"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkPipeline</name>)</type>
    <type category="handle" parent="VkDevice"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkOperation</name>)</type>
    <type category="handle" parent="VkDevice"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkMemory</name>)</type>
    <type category="enum" name="VkFormat"/><type category="enum" name="VkLayerSettingTypeEXT"/>
    <type category="struct" name="VkSlot">
      <member><type>uint32_t</type> <name>count</name></member>
      <member len="count" noautovalidity="true">const <type>VkThing</type>* <name>pThings</name></member>
      <member len="count" noautovalidity="true">const <type>VkSpot</type>* <name>pSpots</name></member>
    </type>
    <type category="struct" name="VkTyped">
      <member><type>VkFormat</type> <name>format</name></member>
      <member><type>VkUseFlags</type> <name>use</name></member>
      <member><type>uint32_t</type> <name>count</name></member>
      <member len="count">const <type>VkMood</type>* <name>pMoods</name></member>
      <member len="count" optional="true">const <type>VkWideFlags</type>* <name>pWides</name></member>
      <member altlen="2*VK_NAME_SIZE">const <type>uint8_t</type>* <name>pVersion</name></member>
    </type>
    <type category="struct" name="VkBatch">
      <member><type>uint32_t</type> <name>listCount</name></member>
      <member len="listCount">const <type>VkLists</type>* <name>pLists</name></member>
      <member optional="true">const <type>VkLists</type>* <name>pOne</name></member>
      <member><type>VkSlot</type> <name>slot</name></member>
    </type>
    <type category="struct" name="VkShelf">
      <member><type>uint32_t</type> <name>spotCount</name></member>
      <member len="spotCount"><type>VkSpot</type> <name>spots</name>[3]</member>
      <member><type>uint32_t</type> <name>idCount</name></member>
      <member len="idCount"><type>uint8_t</type> <name>ids</name>[4]</member>
    </type>
    <type category="struct" name="VkReport">
      <member><type>uint32_t</type> <name>count</name></member>
      <member len="count" optional="true"><type>int32_t</type>* <name>pResults</name></member>
      <member len="count" optional="true"><type>VkSpot</type>* <name>pSpots</name></member>
    </type>
    <type category="struct" name="VkLayerSettingEXT">
      <member><type>VkLayerSettingTypeEXT</type> <name>type</name></member>
      <member><type>uint32_t</type> <name>valueCount</name></member>
      <member len="valueCount" noautovalidity="true">const <type>void</type>* <name>pValues</name></member>
    </type>
    <type category="struct" name="VkMemoryInfo">
      <member><type>VkSize</type> <name>allocationSize</name></member>
    </type>
    <type category="struct" name="VkGeometry">
      <member><type>uint32_t</type> <name>geometryCount</name></member>
    </type>
  </types>
  <enums name="API Constants">
    <enum type="uint32_t" name="VK_NAME_SIZE" value="6"/>
    <enum type="uint32_t" name="VK_UNUSED" value="(~0U)"/>
    <enum type="uint64_t" name="VK_WHOLE" value="(~0ULL)"/>
    <enum type="float" name="VK_FAR" value="1000.0F"/>
    <enum name="VK_UNUSED_ACME" alias="VK_UNUSED"/>
  </enums>
  <enums name="VkResult" type="enum">
    <enum name="VK_SUCCESS" value="0"/><enum name="VK_LATE" value="2"/><enum name="VK_INCOMPLETE" value="5"/>
    <enum name="VK_ERROR_TIRED" value="-1"/>
  </enums>
  <enums name="VkStructureType" type="enum"><enum name="VK_STRUCTURE_TYPE_THING_INFO" value="11"/></enums>
  <enums name="VkMood" type="enum"><enum name="VK_MOOD_CALM" value="0"/><enum name="VK_MOOD_WILD" value="1"/></enums>
  <enums name="VkUseFlagBits" type="bitmask">
    <enum name="VK_USE_NONE" value="0"/><enum name="VK_USE_READ_BIT" bitpos="0"/><enum name="VK_USE_TOP_BIT" bitpos="31"/>
    <enum name="VK_USE_SOME" value="0x00000003"/>
  </enums>
  <enums name="VkWideFlagBits" type="bitmask" bitwidth="64">
    <enum name="VK_WIDE_LOW_BIT" bitpos="1"/><enum name="VK_WIDE_TOP_BIT" bitpos="63"/>
  </enums>
  <enums name="VkFormat" type="enum">
    <enum name="VK_FORMAT_UNDEFINED" value="0"/><enum name="VK_FORMAT_2_TONES" value="1"/>
    <enum name="VK_FORMAT_PACKED_5x4_BLOCK" value="2"/><enum name="VK_FORMAT_SPLIT" value="3"/>
  </enums>
  <enums name="VkLayerSettingTypeEXT" type="enum">
    <enum name="VK_LAYER_SETTING_TYPE_INT32_EXT" value="1"/><enum name="VK_LAYER_SETTING_TYPE_FLOAT64_EXT" value="2"/>
    <enum name="VK_LAYER_SETTING_TYPE_STRING_EXT" value="3"/>
  </enums>
  <commands>
    <!-- Those that need no instance, and those of one. -->
    <command successcodes="VK_SUCCESS" errorcodes="VK_ERROR_TIRED">
      <proto><type>VkResult</type> <name>vkCreateInstance</name></proto>
      <param>const <type>VkThingInfo</type>* <name>pInfo</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param><type>VkInstance</type>* <name>pInstance</name></param>
    </command>
    <command>
      <proto><type>PFN_vkVoidFunction</type> <name>vkGetInstanceProcAddr</name></proto>
      <param optional="true"><type>VkInstance</type> <name>instance</name></param>
      <param len="null-terminated">const <type>char</type>* <name>pName</name></param>
    </command>
    <command successcodes="VK_SUCCESS,VK_INCOMPLETE" errorcodes="VK_ERROR_TIRED">
      <proto><type>VkResult</type> <name>vkEnumerateSpots</name></proto>
      <param optional="true" len="null-terminated">const <type>char</type>* <name>pLayer</name></param>
      <param optional="false,true"><type>uint32_t</type>* <name>pCount</name></param>
      <param optional="true" len="pCount"><type>VkSpot</type>* <name>pSpots</name></param>
    </command>
    <command successcodes="VK_SUCCESS,VK_INCOMPLETE" errorcodes="VK_ERROR_TIRED">
      <proto><type>VkResult</type> <name>vkEnumerateGpus</name></proto>
      <param><type>VkInstance</type> <name>instance</name></param>
      <param optional="false,true"><type>uint32_t</type>* <name>pCount</name></param>
      <param optional="true" len="pCount"><type>VkGpu</type>* <name>pGpus</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkGetGpuMoods</name></proto>
      <param><type>VkGpu</type> <name>gpu</name></param>
      <param optional="false,true"><type>uint32_t</type>* <name>pCount</name></param>
      <param optional="true" len="pCount"><type>VkMood</type>* <name>pMoods</name></param>
    </command>
    <command successcodes="VK_SUCCESS" errorcodes="VK_ERROR_TIRED">
      <proto><type>VkResult</type> <name>vkGetDisplays</name></proto>
      <param><type>VkGpu</type> <name>gpu</name></param>
      <param optional="false,true"><type>uint32_t</type>* <name>pCount</name></param>
      <param optional="true" len="pCount"><type>uint64_t</type>* <name>pIds</name></param>
    </command>
    <command successcodes="VK_SUCCESS" errorcodes="VK_ERROR_TIRED">
      <proto><type>VkResult</type> <name>vkOpenDisplay</name></proto>
      <param><type>VkGpu</type> <name>gpu</name></param>
      <param><type>Display</type>** <name>ppDisplay</name></param>
    </command>
    <command>
      <proto><type>VkBool32</type> <name>vkCanShow</name></proto>
      <param><type>VkGpu</type> <name>gpu</name></param>
      <param><type>Display</type>* <name>dpy</name></param>
      <param><type>HANDLE</type> <name>window</name></param>
    </command>
    <!-- What goes in. -->
    <command>
      <proto><type>void</type> <name>vkSetValues</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>uint8_t</type> <name>tiny</name></param>
      <param><type>uint16_t</type> <name>small</name></param>
      <param><type>int16_t</type> <name>tilt</name></param>
      <param><type>VkBool32</type> <name>on</name></param>
      <param><type>float</type> <name>ratio</name></param>
      <param><type>VkWideFlags</type> <name>wide</name></param>
      <param optional="true"><type>VkThing</type> <name>thing</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkSetColor</name></proto>
      <param><type>VkThing</type> <name>thing</name></param>
      <param>const <type>float</type> <name>color</name>[4]</param>
    </command>
    <command>
      <proto><type>void</type> <name>vkBindThings</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>uint32_t</type> <name>count</name></param>
      <param len="count">const <type>VkThing</type>* <name>pThings</name></param>
      <param optional="true" len="count">const <type>VkSize</type>* <name>pSizes</name></param>
    </command>
    <command successcodes="VK_SUCCESS" errorcodes="VK_ERROR_TIRED">
      <proto><type>VkResult</type> <name>vkUpdate</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>VkSize</type> <name>size</name></param>
      <param len="size">const <type>void</type>* <name>pData</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkSetMask</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>uint32_t</type> <name>samples</name></param>
      <param len="latexmath:[n]" altlen="(samples + 31) / 32">const <type>uint32_t</type>* <name>pMask</name></param>
    </command>
    <!-- What comes out. -->
    <command>
      <proto><type>VkSize</type> <name>vkGetSize</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true">const <type>VkSpot</type>* <name>pSpot</name></param>
    </command>
    <command><proto><type>void</type>* <name>vkGetHome</name></proto><param><type>VkDevice</type> <name>device</name></param></command>
    <command successcodes="VK_SUCCESS,VK_LATE">
      <proto><type>VkResult</type> <name>vkWait</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>uint64_t</type> <name>result</name></param>
    </command>
    <command successcodes="VK_SUCCESS,VK_LATE">
      <proto><type>VkResult</type> <name>vkAcquire</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>uint32_t</type>* <name>pIndex</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkIsReady</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>VkBool32</type>* <name>pReady</name></param>
    </command>
    <command successcodes="VK_SUCCESS" errorcodes="VK_ERROR_TIRED">
      <proto><type>VkResult</type> <name>vkMap</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>void</type>** <name>ppData</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkGetSpot</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>VkSpot</type>* <name>pSpot</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkGetInfo</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>VkThingInfo</type>* <name>pInfo</name></param>
    </command>
    <command successcodes="VK_SUCCESS,VK_INCOMPLETE" errorcodes="VK_ERROR_TIRED">
      <proto><type>VkResult</type> <name>vkGetData</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="false,true"><type>size_t</type>* <name>pSize</name></param>
      <param optional="true" len="pSize"><type>void</type>* <name>pData</name></param>
    </command>
    <command successcodes="VK_SUCCESS,VK_LATE">
      <proto><type>VkResult</type> <name>vkCreateThings</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>uint32_t</type> <name>count</name></param>
      <param len="count">const <type>VkSpot</type>* <name>pSpots</name></param>
      <param len="count"><type>VkThing</type>* <name>pThings</name></param>
    </command>
    <command successcodes="VK_SUCCESS" errorcodes="VK_ERROR_TIRED">
      <proto><type>VkResult</type> <name>vkAllocateThings</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkThingInfo</type>* <name>pInfo</name></param>
      <param len="pInfo->count"><type>VkThing</type>* <name>pThings</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkGetBoth</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="false,true"><type>uint32_t</type>* <name>pCount</name></param>
      <param optional="true" len="pCount"><type>VkSpot</type>* <name>pSpots</name></param>
      <param optional="true" len="pCount"><type>float</type>* <name>pWeights</name></param>
    </command>
    <!-- Near misses: for these, a form with segments stands beside the one with arrays. -->
    <command>
      <proto><type>void</type> <name>vkGetBytes</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>size_t</type> <name>size</name></param>
      <param len="size"><type>void</type>* <name>pData</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkGetTimes</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>uint32_t</type> <name>count</name></param>
      <param len="count"><type>uint64_t</type>* <name>pTimes</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkGetRange</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>uint32_t</type>* <name>pLow</name></param>
      <param><type>uint32_t</type>* <name>pHigh</name></param>
    </command>
    <command>
      <proto><type>VkBool32</type> <name>vkTryGet</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>uint32_t</type>* <name>pValue</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkSetRows</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>uint32_t</type> <name>count</name></param>
      <param len="count,1">const <type>VkSpot</type>* const* <name>ppRows</name></param>
    </command>
    <!-- A command that a version took from an extension, and one whose short name is taken. -->
    <command>
      <proto><type>void</type> <name>vkTrim</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true"><type>VkUseFlags</type> <name>flags</name></param>
    </command>
    <command name="vkTrimACME" alias="vkTrim"/>
    <command><proto><type>void</type> <name>vkCheck</name></proto><param><type>VkDevice</type> <name>device</name></param></command>
    <!-- For an engine. -->
    <command>
      <proto><type>void</type> <name>vkSend</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true">const <type>VkBatch</type>* <name>pBatch</name></param>
      <param optional="true">const <type>VkPointers</type>* <name>pPointers</name></param>
      <param optional="true">const <type>VkTyped</type>* <name>pTyped</name></param>
      <param optional="true">const <type>VkShelf</type>* <name>pShelf</name></param>
      <param optional="true">const <type>VkReport</type>* <name>pReport</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkBind</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkSlot</type>* <name>pSlot</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkSubmit</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>uint32_t</type> <name>count</name></param>
      <param len="count">const <type>VkThingInfo</type>* <name>pInfos</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkDrawMany</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>uint32_t</type> <name>count</name></param>
      <param len="count" stride="stride">const <type>VkSpot</type>* <name>pSpots</name></param>
      <param><type>uint32_t</type> <name>stride</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkSetMoods</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>VkMood</type> <name>mood</name></param>
      <param><type>uint32_t</type> <name>count</name></param>
      <param len="count">const <type>VkUseFlags</type>* <name>pUses</name></param>
      <param><type>VkWideFlags</type> <name>wide</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkBuild</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>uint32_t</type> <name>count</name></param>
      <param len="count">const <type>VkGeometry</type>* <name>pInfos</name></param>
      <param len="count">const <type>VkSpot</type>* const* <name>ppBuildRangeInfos</name></param>
      <param len="count">const <type>uint32_t</type>* const* <name>ppMaxPrimitiveCounts</name></param>
    </command>
    <command successcodes="VK_SUCCESS,VK_OPERATION_DEFERRED_KHR">
      <proto><type>VkResult</type> <name>vkCreatePipelines</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true"><type>VkOperation</type> <name>deferredOperation</name></param>
      <param><type>uint32_t</type> <name>count</name></param>
      <param len="count">const <type>VkPointers</type>* <name>pInfos</name></param>
      <param len="count"><type>VkPipeline</type>* <name>pPipelines</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkDestroyPipeline</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true"><type>VkPipeline</type> <name>pipeline</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
    </command>
    <command successcodes="VK_SUCCESS,VK_LATE">
      <proto><type>VkResult</type> <name>vkDeferredOperationJoinKHR</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>VkOperation</type> <name>operation</name></param>
    </command>
    <command successcodes="VK_SUCCESS,VK_NOT_READY">
      <proto><type>VkResult</type> <name>vkGetDeferredOperationResultKHR</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>VkOperation</type> <name>operation</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkDestroyDeferredOperationKHR</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>VkOperation</type> <name>operation</name></param>
    </command>
    <command successcodes="VK_SUCCESS">
      <proto><type>VkResult</type> <name>vkAllocateMemory</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkMemoryInfo</type>* <name>pAllocateInfo</name></param>
      <param><type>VkMemory</type>* <name>pMemory</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkFreeMemory</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>VkMemory</type> <name>memory</name></param>
    </command>
    <command successcodes="VK_SUCCESS">
      <proto><type>VkResult</type> <name>vkMapMemory</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>VkMemory</type> <name>memory</name></param>
      <param><type>VkSize</type> <name>offset</name></param>
      <param><type>VkSize</type> <name>size</name></param>
      <param><type>void</type>** <name>ppData</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkGetQueryPoolResults</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>uint32_t</type> <name>queryCount</name></param>
      <param><type>size_t</type> <name>dataSize</name></param>
      <param len="dataSize"><type>void</type>* <name>pData</name></param>
      <param><type>VkSize</type> <name>stride</name></param>
      <param><type>uint32_t</type> <name>flags</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkGetAny</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param validstructs="VkNestInfoACME"><type>VkAnyInfo</type>* <name>pAny</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkGetInfos</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="false,true"><type>uint32_t</type>* <name>pCount</name></param>
      <param optional="true" len="pCount"><type>VkThingInfo</type>* <name>pInfos</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkGetPairs</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="false,true"><type>uint32_t</type>* <name>pCount</name></param>
      <param optional="true" len="pCount"><type>VkSpot</type>* <name>pSpots</name></param>
      <param optional="true" len="pCount"><type>VkGeometry</type>* <name>pGeometries</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkFillSpots</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>uint32_t</type> <name>count</name></param>
      <param len="count"><type>VkSpot</type>* <name>pSpots</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkGetLargest</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param len="1"><type>VkSpot</type>* <name>pSpot</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkGetWindow</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>HANDLE</type>* <name>pWindow</name></param>
    </command>
  </commands>
  <feature api="vulkan" name="VK_VERSION_1_0" number="1.0">
    <require>
      <type name="VK_HEADER_VERSION"/><type name="VkEither"/><type name="VkValues"/><type name="VkArrays"/>
      <type name="VkPointers"/><type name="VkLists"/><type name="VkAnyInfo"/><type name="VkEmpty"/>
      <enum name="VK_NAME_SIZE"/><enum name="VK_UNUSED"/><enum name="VK_WHOLE"/><enum name="VK_FAR"/>
      <command name="vkCreateInstance"/><command name="vkGetInstanceProcAddr"/><command name="vkEnumerateSpots"/>
      <command name="vkEnumerateGpus"/><command name="vkGetGpuMoods"/><command name="vkCanShow"/>
      <command name="vkSetValues"/><command name="vkSetColor"/><command name="vkBindThings"/><command name="vkUpdate"/>
      <command name="vkSetMask"/><command name="vkGetSize"/><command name="vkGetHome"/><command name="vkWait"/>
      <command name="vkAcquire"/><command name="vkIsReady"/><command name="vkMap"/><command name="vkGetSpot"/>
      <command name="vkGetInfo"/><command name="vkGetData"/><command name="vkCreateThings"/>
      <command name="vkAllocateThings"/><command name="vkGetBoth"/><command name="vkGetBytes"/><command name="vkGetTimes"/>
      <command name="vkGetRange"/><command name="vkTryGet"/><command name="vkSetRows"/><command name="vkGetDisplays"/>
      <command name="vkOpenDisplay"/><command name="vkCheck"/>
    </require>
  </feature>
  <feature api="vulkan" name="VK_VERSION_1_1" number="1.1">
    <require>
      <enum name="VK_STRUCTURE_TYPE_MOOD_INFO" extends="VkStructureType" extnumber="2" offset="1"/>
      <type name="VkMoodInfo"/><command name="vkTrim"/>
    </require>
  </feature>
  <extensions>
    <extension name="VK_ACME_trim" number="2" supported="vulkan" promotedto="VK_VERSION_1_1">
      <require>
        <enum name="VK_ACME_TRIM_SPEC_VERSION" value="3"/>
        <enum name="VK_ACME_TRIM_EXTENSION_NAME" value="&quot;VK_ACME_trim&quot;"/>
        <enum name="VK_MOOD_WILD_ACME" extends="VkMood" alias="VK_MOOD_WILD"/>
        <enum name="VK_UNUSED_ACME"/>
        <type name="VkSpotACME"/><type name="VkThingACME"/><type name="VkMoodACME"/><command name="vkTrimACME"/>
      </require>
    </extension>
    <extension name="VK_ACME_nest" number="3" supported="vulkan" depends="VK_ACME_trim,VK_VERSION_1_1">
      <require>
        <enum name="VK_STRUCTURE_TYPE_NEST_INFO_ACME" extends="VkStructureType" offset="0"/>
        <enum name="VK_ERROR_FALLEN_ACME" extends="VkResult" offset="4" dir="-"/>
        <type name="VkNestInfoACME"/>
      </require>
      <require depends="VK_VERSION_1_1"><enum name="VK_USE_NEST_BIT_ACME" extends="VkUseFlagBits" bitpos="4"/></require>
      <require depends="VK_ACME_off"><enum name="VK_MOOD_OFF_ACME" extends="VkMood" offset="1"/></require>
    </extension>
    <extension name="VK_ACME_off" number="4" supported="disabled"><require><type name="VkNowhere"/></require></extension>
    <extension name="VK_ACME_engine" number="5" supported="vulkan">
      <require>
        <enum name="VK_NOT_READY" extends="VkResult" value="1"/><enum name="VK_OPERATION_DEFERRED_KHR" extends="VkResult" offset="0"/>
        <type name="VkLayerSettingEXT"/>
        <command name="vkSend"/><command name="vkBind"/><command name="vkSubmit"/><command name="vkDrawMany"/>
        <command name="vkSetMoods"/><command name="vkBuild"/><command name="vkCreatePipelines"/>
        <command name="vkDestroyPipeline"/><command name="vkDeferredOperationJoinKHR"/><command name="vkGetDeferredOperationResultKHR"/>
        <command name="vkDestroyDeferredOperationKHR"/><command name="vkAllocateMemory"/><command name="vkFreeMemory"/>
        <command name="vkMapMemory"/><command name="vkGetQueryPoolResults"/><command name="vkGetAny"/>
        <command name="vkGetInfos"/><command name="vkGetPairs"/><command name="vkFillSpots"/>
        <command name="vkGetLargest"/><command name="vkGetWindow"/>
      </require>
    </extension>
  </extensions>
  <formats>
    <format name="VK_FORMAT_2_TONES" blockSize="3">
      <component name="R" bits="16" numericFormat="SFLOAT"/><component name="A" bits="8" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_PACKED_5x4_BLOCK" blockSize="16" blockExtent="5,4,1" compressed="ACME LDR">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
    </format>
    <format name="VK_FORMAT_SPLIT" blockSize="6">
      <component name="G" bits="8" numericFormat="UNORM" planeIndex="0"/><component name="B" bits="8" numericFormat="UNORM" planeIndex="1"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_2_TONES"/>
      <plane index="1" widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_2_TONES"/>
    </format>
  </formats>
</registry>
