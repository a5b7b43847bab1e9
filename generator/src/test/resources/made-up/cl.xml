<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up registry with one declaration of each kind that OpenCL adds to those of Vulkan. The hints
     and the shipped classes go by names, so more of them are real here than in the other registries. -->
<registry>
  <types>
    <type category="define">typedef <type>int32_t</type> <name>cl_int</name>;</type>
    <type category="define">typedef <type>uint32_t</type> <name>cl_uint</name>;</type>
    <type category="define">typedef <type>uint64_t</type> <name>cl_bitfield</name>;</type>
    <type category="define">typedef <type>cl_uint</type> <name>cl_bool</name>;</type>
    <type category="define">typedef <type>cl_bitfield</type> <name>cl_mem_flags</name>;</type>
    <type category="define">typedef <type>cl_uint</type> <name>cl_program_info</name>;</type>
    <type category="define">typedef <type>intptr_t</type> <name>cl_toy_properties</name>;</type>
    <type category="define">typedef struct _cl_platform_id* <name>cl_platform_id</name>;</type>
    <type category="define">typedef struct _cl_device_id* <name>cl_device_id</name>;</type>
    <type category="define">typedef struct _cl_context* <name>cl_context</name>;</type>
    <type category="define">typedef struct _cl_command_queue* <name>cl_command_queue</name>;</type>
    <type category="define">typedef struct _cl_mem* <name>cl_mem</name>;</type>
    <type category="define">typedef struct _cl_sampler* <name>cl_sampler</name>;</type>
    <type category="define">typedef struct _cl_program* <name>cl_program</name>;</type>
    <type category="define">typedef struct _cl_kernel* <name>cl_kernel</name>;</type>
    <type category="define">typedef struct _cl_event* <name>cl_event</name>;</type>
    <type category="struct" name="cl_toy_desc">
      <member><type>cl_uint</type> <name>wheels</name></member><member>union { cl_mem body; cl_event spark; }</member>
    </type>
  </types>
  <enums name="ErrorCodes.0">
    <enum name="CL_SUCCESS" value="0"/><enum name="CL_OUT_OF_TOYS" value="-5"/><enum name="CL_BUILD_PROGRAM_FAILURE" value="-11"/>
    <enum name="CL_BROKEN_TOY_ACME" value="-1001"/>
  </enums>
  <enums name="cl_mem_flags" type="bitmask">
    <enum name="CL_MEM_SHINY" bitpos="0"/><enum name="CL_MEM_USE_HOST_PTR" bitpos="3"/>
  </enums>
  <enums name="numbers">
    <enum name="CL_PROGRAM_AGE" value="0x1160"/><enum name="CL_PROGRAM_CONTEXT" value="0x1161"/><enum name="CL_PROGRAM_DEVICES" value="0x1163"/>
    <enum name="CL_PROGRAM_SOURCE" value="0x1164"/><enum name="CL_PROGRAM_BINARIES" value="0x1166"/><enum name="CL_TOY_LIMIT" value="0xFFFFFFFF"/>
  </enums>
  <commands>
    <command>
      <proto><type>cl_int</type> <name>clGetPlatformIDs</name></proto><param><type>cl_uint</type> <name>num_entries</name></param>
      <param><type>cl_platform_id</type>* <name>platforms</name></param><param><type>cl_uint</type>* <name>num_platforms</name></param>
    </command>
    <command>
      <proto><type>void</type>* <name>clGetExtensionFunctionAddressForPlatform</name></proto>
      <param><type>cl_platform_id</type> <name>platform</name></param><param>const <type>char</type>* <name>name</name></param>
    </command>
    <command>
      <proto><type>cl_mem</type> <name>clCreateBuffer</name></proto><param><type>cl_context</type> <name>context</name></param>
      <param><type>cl_mem_flags</type> <name>flags</name></param><param><type>size_t</type> <name>size</name></param>
      <param><type>void</type>* <name>host_ptr</name></param><param><type>cl_int</type>* <name>errcode_ret</name></param>
    </command>
    <command>
      <proto><type>cl_int</type> <name>clSetMemObjectDestructorCallback</name></proto><param><type>cl_mem</type> <name>memobj</name></param>
      <param>void (CL_CALLBACK* <name>pfn_notify</name>)(cl_mem gone, void* user_data)</param><param><type>void</type>* <name>user_data</name></param>
    </command>
    <command>
      <proto><type>cl_program</type> <name>clCreateProgramWithSource</name></proto><param><type>cl_context</type> <name>context</name></param>
      <param><type>cl_uint</type> <name>count</name></param><param>const <type>char</type>** <name>strings</name></param>
      <param>const <type>size_t</type>* <name>lengths</name></param><param><type>cl_int</type>* <name>errcode_ret</name></param>
    </command>
    <command>
      <proto><type>cl_int</type> <name>clBuildProgram</name></proto><param><type>cl_program</type> <name>program</name></param>
      <param>const <type>char</type>* <name>options</name></param>
      <param>void (CL_CALLBACK* <name>pfn_notify</name>)(cl_program built, void* user_data)</param><param><type>void</type>* <name>user_data</name></param>
    </command>
    <command>
      <proto><type>cl_int</type> <name>clGetProgramInfo</name></proto><param><type>cl_program</type> <name>program</name></param>
      <param><type>cl_program_info</type> <name>param_name</name></param><param><type>size_t</type> <name>param_value_size</name></param>
      <param><type>void</type>* <name>param_value</name></param><param><type>size_t</type>* <name>param_value_size_ret</name></param>
    </command>
    <command>
      <proto><type>cl_int</type> <name>clGetProgramBuildInfo</name></proto><param><type>cl_program</type> <name>program</name></param>
      <param><type>cl_device_id</type> <name>device</name></param><param><type>cl_uint</type> <name>what</name></param>
      <param><type>size_t</type> <name>param_value_size</name></param><param><type>void</type>* <name>param_value</name></param>
      <param><type>size_t</type>* <name>param_value_size_ret</name></param>
    </command>
    <command>
      <proto><type>cl_int</type> <name>clSetKernelArg</name></proto><param><type>cl_kernel</type> <name>kernel</name></param>
      <param><type>cl_uint</type> <name>index</name></param><param><type>size_t</type> <name>arg_size</name></param>
      <param>const <type>void</type>* <name>arg_value</name></param>
    </command>
    <command>
      <proto><type>cl_int</type> <name>clEnqueueRun</name></proto><param><type>cl_command_queue</type> <name>command_queue</name></param>
      <param><type>cl_uint</type> <name>work_dim</name></param><param>const <type>size_t</type>* <name>global_work_size</name></param>
      <param>const <type>size_t</type>* <name>local_work_size</name></param><param><type>cl_uint</type> <name>num_events_in_wait_list</name></param>
      <param>const <type>cl_event</type>* <name>event_wait_list</name></param><param><type>cl_event</type>* <name>event</name></param>
    </command>
    <command>
      <proto><type>cl_int</type> <name>clEnqueueReadBuffer</name></proto><param><type>cl_command_queue</type> <name>command_queue</name></param>
      <param><type>cl_bool</type> <name>blocking_read</name></param><param><type>size_t</type> <name>size</name></param>
      <param><type>void</type>* <name>ptr</name></param><param><type>cl_uint</type> <name>num_events_in_wait_list</name></param>
      <param>const <type>cl_event</type>* <name>event_wait_list</name></param><param><type>cl_event</type>* <name>event</name></param>
    </command>
    <command>
      <proto><type>cl_int</type> <name>clEnqueueWriteBuffer</name></proto><param><type>cl_command_queue</type> <name>command_queue</name></param>
      <param><type>cl_bool</type> <name>blocking_write</name></param><param><type>size_t</type> <name>size</name></param>
      <param>const <type>void</type>* <name>ptr</name></param><param><type>cl_uint</type> <name>num_events_in_wait_list</name></param>
      <param>const <type>cl_event</type>* <name>event_wait_list</name></param><param><type>cl_event</type>* <name>event</name></param>
    </command>
    <command>
      <proto><type>cl_int</type> <name>clEnqueueReadBufferRect</name></proto><param><type>cl_command_queue</type> <name>command_queue</name></param>
      <param><type>cl_bool</type> <name>blocking_read</name></param><param>const <type>size_t</type>* <name>host_origin</name></param>
      <param>const <type>size_t</type>* <name>region</name></param><param><type>size_t</type> <name>host_row_pitch</name></param>
      <param><type>size_t</type> <name>host_slice_pitch</name></param><param><type>void</type>* <name>ptr</name></param>
      <param><type>cl_uint</type> <name>num_events_in_wait_list</name></param><param>const <type>cl_event</type>* <name>event_wait_list</name></param>
      <param><type>cl_event</type>* <name>event</name></param>
    </command>
    <command>
      <proto><type>cl_int</type> <name>clWaitForEvents</name></proto><param><type>cl_uint</type> <name>num_events</name></param>
      <param>const <type>cl_event</type>* <name>event_list</name></param>
    </command>
    <command>
      <proto><type>cl_int</type> <name>clRetainEvent</name></proto><param><type>cl_event</type> <name>event</name></param>
    </command>
    <command>
      <proto><type>cl_int</type> <name>clReleaseEvent</name></proto><param><type>cl_event</type> <name>event</name></param>
    </command>
    <command>
      <proto><type>cl_int</type> <name>clSetEventCallback</name></proto><param><type>cl_event</type> <name>event</name></param>
      <param><type>cl_int</type> <name>when</name></param>
      <param>void (CL_CALLBACK* <name>pfn_notify</name>)(cl_event done, cl_int status, void* user_data)</param>
      <param><type>void</type>* <name>user_data</name></param>
    </command>
    <command>
      <proto><type>cl_int</type> <name>clPlayACME</name></proto><param><type>cl_context</type> <name>context</name></param>
      <param>const <type>cl_toy_properties</type>* <name>properties</name></param><param>const <type>cl_toy_desc</type>* <name>toy</name></param>
    </command>
  </commands>
  <feature api="opencl" name="CL_VERSION_1_0" number="1.0">
    <require>
      <type name="cl_sampler"/>
      <enum name="CL_SUCCESS"/><enum name="CL_OUT_OF_TOYS"/><enum name="CL_BUILD_PROGRAM_FAILURE"/><enum name="CL_MEM_SHINY"/>
      <enum name="CL_MEM_USE_HOST_PTR"/><enum name="CL_TOY_LIMIT"/>
      <command name="clGetPlatformIDs"/><command name="clGetExtensionFunctionAddressForPlatform"/><command name="clCreateBuffer"/>
      <command name="clSetMemObjectDestructorCallback"/><command name="clCreateProgramWithSource"/><command name="clBuildProgram"/>
      <command name="clGetProgramInfo"/><command name="clGetProgramBuildInfo"/><command name="clSetKernelArg"/><command name="clEnqueueRun"/>
      <command name="clEnqueueReadBuffer"/><command name="clEnqueueWriteBuffer"/><command name="clEnqueueReadBufferRect"/><command name="clWaitForEvents"/>
      <command name="clRetainEvent"/><command name="clReleaseEvent"/><command name="clSetEventCallback"/>
    </require>
    <require comment="cl_program_info">
      <enum name="CL_PROGRAM_AGE"/><enum name="CL_PROGRAM_CONTEXT"/><enum name="CL_PROGRAM_DEVICES"/><enum name="CL_PROGRAM_SOURCE"/>
      <enum name="CL_PROGRAM_BINARIES"/>
    </require>
  </feature>
  <extensions>
    <extension name="cl_acme_toys" supported="opencl">
      <require><enum name="CL_BROKEN_TOY_ACME"/><command name="clPlayACME"/></require>
    </extension>
  </extensions>
</registry>
