<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by khrogen catalog. Do not edit. -->
<catalog version="2">
    <core version="1.0">
        <constant name="DEPTH_BUFFER_BIT" value="0x0100" type="GLenum"/>
        <constant name="STENCIL_BUFFER_BIT" value="0x0400" type="GLenum"/>
        <constant name="COLOR_BUFFER_BIT" value="0x4000" type="GLenum"/>
        <constant name="POINTS" value="0x0000" type="GLenum"/>
        <constant name="LINES" value="0x0001" type="GLenum"/>
        <constant name="LINE_LOOP" value="0x0002" type="GLenum"/>
        <constant name="LINE_STRIP" value="0x0003" type="GLenum"/>
        <constant name="TRIANGLES" value="0x0004" type="GLenum"/>
        <constant name="TRIANGLE_STRIP" value="0x0005" type="GLenum"/>
        <constant name="TRIANGLE_FAN" value="0x0006" type="GLenum"/>
        <constant name="ZERO" value="0" type="GLenum"/>
        <constant name="ONE" value="1" type="GLenum"/>
        <constant name="SRC_COLOR" value="0x0300" type="GLenum"/>
        <constant name="ONE_MINUS_SRC_COLOR" value="0x0301" type="GLenum"/>
        <constant name="SRC_ALPHA" value="0x0302" type="GLenum"/>
        <constant name="ONE_MINUS_SRC_ALPHA" value="0x0303" type="GLenum"/>
        <constant name="DST_ALPHA" value="0x0304" type="GLenum"/>
        <constant name="ONE_MINUS_DST_ALPHA" value="0x0305" type="GLenum"/>
        <constant name="DST_COLOR" value="0x0306" type="GLenum"/>
        <constant name="ONE_MINUS_DST_COLOR" value="0x0307" type="GLenum"/>
        <constant name="SRC_ALPHA_SATURATE" value="0x0308" type="GLenum"/>
        <constant name="FUNC_ADD" value="0x8006" type="GLenum"/>
        <constant name="BLEND_EQUATION" value="0x8009" type="GLenum"/>
        <constant name="BLEND_EQUATION_RGB" value="0x8009" type="GLenum"/>
        <constant name="BLEND_EQUATION_ALPHA" value="0x883D" type="GLenum"/>
        <constant name="FUNC_SUBTRACT" value="0x800A" type="GLenum"/>
        <constant name="FUNC_REVERSE_SUBTRACT" value="0x800B" type="GLenum"/>
        <constant name="BLEND_DST_RGB" value="0x80C8" type="GLenum"/>
        <constant name="BLEND_SRC_RGB" value="0x80C9" type="GLenum"/>
        <constant name="BLEND_DST_ALPHA" value="0x80CA" type="GLenum"/>
        <constant name="BLEND_SRC_ALPHA" value="0x80CB" type="GLenum"/>
        <constant name="CONSTANT_COLOR" value="0x8001" type="GLenum"/>
        <constant name="ONE_MINUS_CONSTANT_COLOR" value="0x8002" type="GLenum"/>
        <constant name="CONSTANT_ALPHA" value="0x8003" type="GLenum"/>
        <constant name="ONE_MINUS_CONSTANT_ALPHA" value="0x8004" type="GLenum"/>
        <constant name="BLEND_COLOR" value="0x8005" type="GLenum"/>
        <constant name="ARRAY_BUFFER" value="0x8892" type="GLenum"/>
        <constant name="ELEMENT_ARRAY_BUFFER" value="0x8893" type="GLenum"/>
        <constant name="ARRAY_BUFFER_BINDING" value="0x8894" type="GLenum"/>
        <constant name="ELEMENT_ARRAY_BUFFER_BINDING" value="0x8895" type="GLenum"/>
        <constant name="STREAM_DRAW" value="0x88E0" type="GLenum"/>
        <constant name="STATIC_DRAW" value="0x88E4" type="GLenum"/>
        <constant name="DYNAMIC_DRAW" value="0x88E8" type="GLenum"/>
        <constant name="BUFFER_SIZE" value="0x8764" type="GLenum"/>
        <constant name="BUFFER_USAGE" value="0x8765" type="GLenum"/>
        <constant name="CURRENT_VERTEX_ATTRIB" value="0x8626" type="GLenum"/>
        <constant name="FRONT" value="0x0404" type="GLenum"/>
        <constant name="BACK" value="0x0405" type="GLenum"/>
        <constant name="FRONT_AND_BACK" value="0x0408" type="GLenum"/>
        <constant name="CULL_FACE" value="0x0B44" type="GLenum"/>
        <constant name="BLEND" value="0x0BE2" type="GLenum"/>
        <constant name="DITHER" value="0x0BD0" type="GLenum"/>
        <constant name="STENCIL_TEST" value="0x0B90" type="GLenum"/>
        <constant name="DEPTH_TEST" value="0x0B71" type="GLenum"/>
        <constant name="SCISSOR_TEST" value="0x0C11" type="GLenum"/>
        <constant name="POLYGON_OFFSET_FILL" value="0x8037" type="GLenum"/>
        <constant name="SAMPLE_ALPHA_TO_COVERAGE" value="0x809E" type="GLenum"/>
        <constant name="SAMPLE_COVERAGE" value="0x80A0" type="GLenum"/>
        <constant name="NO_ERROR" value="0" type="GLenum"/>
        <constant name="INVALID_ENUM" value="0x0500" type="GLenum"/>
        <constant name="INVALID_VALUE" value="0x0501" type="GLenum"/>
        <constant name="INVALID_OPERATION" value="0x0502" type="GLenum"/>
        <constant name="OUT_OF_MEMORY" value="0x0505" type="GLenum"/>
        <constant name="CW" value="0x0900" type="GLenum"/>
        <constant name="CCW" value="0x0901" type="GLenum"/>
        <constant name="LINE_WIDTH" value="0x0B21" type="GLenum"/>
        <constant name="ALIASED_POINT_SIZE_RANGE" value="0x846D" type="GLenum"/>
        <constant name="ALIASED_LINE_WIDTH_RANGE" value="0x846E" type="GLenum"/>
        <constant name="CULL_FACE_MODE" value="0x0B45" type="GLenum"/>
        <constant name="FRONT_FACE" value="0x0B46" type="GLenum"/>
        <constant name="DEPTH_RANGE" value="0x0B70" type="GLenum"/>
        <constant name="DEPTH_WRITEMASK" value="0x0B72" type="GLenum"/>
        <constant name="DEPTH_CLEAR_VALUE" value="0x0B73" type="GLenum"/>
        <constant name="DEPTH_FUNC" value="0x0B74" type="GLenum"/>
        <constant name="STENCIL_CLEAR_VALUE" value="0x0B91" type="GLenum"/>
        <constant name="STENCIL_FUNC" value="0x0B92" type="GLenum"/>
        <constant name="STENCIL_FAIL" value="0x0B94" type="GLenum"/>
        <constant name="STENCIL_PASS_DEPTH_FAIL" value="0x0B95" type="GLenum"/>
        <constant name="STENCIL_PASS_DEPTH_PASS" value="0x0B96" type="GLenum"/>
        <constant name="STENCIL_REF" value="0x0B97" type="GLenum"/>
        <constant name="STENCIL_VALUE_MASK" value="0x0B93" type="GLenum"/>
        <constant name="STENCIL_WRITEMASK" value="0x0B98" type="GLenum"/>
        <constant name="STENCIL_BACK_FUNC" value="0x8800" type="GLenum"/>
        <constant name="STENCIL_BACK_FAIL" value="0x8801" type="GLenum"/>
        <constant name="STENCIL_BACK_PASS_DEPTH_FAIL" value="0x8802" type="GLenum"/>
        <constant name="STENCIL_BACK_PASS_DEPTH_PASS" value="0x8803" type="GLenum"/>
        <constant name="STENCIL_BACK_REF" value="0x8CA3" type="GLenum"/>
        <constant name="STENCIL_BACK_VALUE_MASK" value="0x8CA4" type="GLenum"/>
        <constant name="STENCIL_BACK_WRITEMASK" value="0x8CA5" type="GLenum"/>
        <constant name="VIEWPORT" value="0x0BA2" type="GLenum"/>
        <constant name="SCISSOR_BOX" value="0x0C10" type="GLenum"/>
        <constant name="COLOR_CLEAR_VALUE" value="0x0C22" type="GLenum"/>
        <constant name="COLOR_WRITEMASK" value="0x0C23" type="GLenum"/>
        <constant name="UNPACK_ALIGNMENT" value="0x0CF5" type="GLenum"/>
        <constant name="PACK_ALIGNMENT" value="0x0D05" type="GLenum"/>
        <constant name="MAX_TEXTURE_SIZE" value="0x0D33" type="GLenum"/>
        <constant name="MAX_VIEWPORT_DIMS" value="0x0D3A" type="GLenum"/>
        <constant name="SUBPIXEL_BITS" value="0x0D50" type="GLenum"/>
        <constant name="RED_BITS" value="0x0D52" type="GLenum"/>
        <constant name="GREEN_BITS" value="0x0D53" type="GLenum"/>
        <constant name="BLUE_BITS" value="0x0D54" type="GLenum"/>
        <constant name="ALPHA_BITS" value="0x0D55" type="GLenum"/>
        <constant name="DEPTH_BITS" value="0x0D56" type="GLenum"/>
        <constant name="STENCIL_BITS" value="0x0D57" type="GLenum"/>
        <constant name="POLYGON_OFFSET_UNITS" value="0x2A00" type="GLenum"/>
        <constant name="POLYGON_OFFSET_FACTOR" value="0x8038" type="GLenum"/>
        <constant name="TEXTURE_BINDING_2D" value="0x8069" type="GLenum"/>
        <constant name="SAMPLE_BUFFERS" value="0x80A8" type="GLenum"/>
        <constant name="SAMPLES" value="0x80A9" type="GLenum"/>
        <constant name="SAMPLE_COVERAGE_VALUE" value="0x80AA" type="GLenum"/>
        <constant name="SAMPLE_COVERAGE_INVERT" value="0x80AB" type="GLenum"/>
        <constant name="COMPRESSED_TEXTURE_FORMATS" value="0x86A3" type="GLenum"/>
        <constant name="DONT_CARE" value="0x1100" type="GLenum"/>
        <constant name="FASTEST" value="0x1101" type="GLenum"/>
        <constant name="NICEST" value="0x1102" type="GLenum"/>
        <constant name="GENERATE_MIPMAP_HINT" value="0x8192" type="GLenum"/>
        <constant name="BYTE" value="0x1400" type="GLenum"/>
        <constant name="UNSIGNED_BYTE" value="0x1401" type="GLenum"/>
        <constant name="SHORT" value="0x1402" type="GLenum"/>
        <constant name="UNSIGNED_SHORT" value="0x1403" type="GLenum"/>
        <constant name="INT" value="0x1404" type="GLenum"/>
        <constant name="UNSIGNED_INT" value="0x1405" type="GLenum"/>
        <constant name="FLOAT" value="0x1406" type="GLenum"/>
        <constant name="DEPTH_COMPONENT" value="0x1902" type="GLenum"/>
        <constant name="ALPHA" value="0x1906" type="GLenum"/>
        <constant name="RGB" value="0x1907" type="GLenum"/>
        <constant name="RGBA" value="0x1908" type="GLenum"/>
        <constant name="LUMINANCE" value="0x1909" type="GLenum"/>
        <constant name="LUMINANCE_ALPHA" value="0x190A" type="GLenum"/>
        <constant name="UNSIGNED_SHORT_4_4_4_4" value="0x8033" type="GLenum"/>
        <constant name="UNSIGNED_SHORT_5_5_5_1" value="0x8034" type="GLenum"/>
        <constant name="UNSIGNED_SHORT_5_6_5" value="0x8363" type="GLenum"/>
        <constant name="FRAGMENT_SHADER" value="0x8B30" type="GLenum"/>
        <constant name="VERTEX_SHADER" value="0x8B31" type="GLenum"/>
        <constant name="MAX_VERTEX_ATTRIBS" value="0x8869" type="GLenum"/>
        <constant name="MAX_VERTEX_UNIFORM_VECTORS" value="0x8DFB" type="GLenum"/>
        <constant name="MAX_VARYING_VECTORS" value="0x8DFC" type="GLenum"/>
        <constant name="MAX_COMBINED_TEXTURE_IMAGE_UNITS" value="0x8B4D" type="GLenum"/>
        <constant name="MAX_VERTEX_TEXTURE_IMAGE_UNITS" value="0x8B4C" type="GLenum"/>
        <constant name="MAX_TEXTURE_IMAGE_UNITS" value="0x8872" type="GLenum"/>
        <constant name="MAX_FRAGMENT_UNIFORM_VECTORS" value="0x8DFD" type="GLenum"/>
        <constant name="SHADER_TYPE" value="0x8B4F" type="GLenum"/>
        <constant name="DELETE_STATUS" value="0x8B80" type="GLenum"/>
        <constant name="LINK_STATUS" value="0x8B82" type="GLenum"/>
        <constant name="VALIDATE_STATUS" value="0x8B83" type="GLenum"/>
        <constant name="ATTACHED_SHADERS" value="0x8B85" type="GLenum"/>
        <constant name="ACTIVE_UNIFORMS" value="0x8B86" type="GLenum"/>
        <constant name="ACTIVE_ATTRIBUTES" value="0x8B89" type="GLenum"/>
        <constant name="SHADING_LANGUAGE_VERSION" value="0x8B8C" type="GLenum"/>
        <constant name="CURRENT_PROGRAM" value="0x8B8D" type="GLenum"/>
        <constant name="NEVER" value="0x0200" type="GLenum"/>
        <constant name="LESS" value="0x0201" type="GLenum"/>
        <constant name="EQUAL" value="0x0202" type="GLenum"/>
        <constant name="LEQUAL" value="0x0203" type="GLenum"/>
        <constant name="GREATER" value="0x0204" type="GLenum"/>
        <constant name="NOTEQUAL" value="0x0205" type="GLenum"/>
        <constant name="GEQUAL" value="0x0206" type="GLenum"/>
        <constant name="ALWAYS" value="0x0207" type="GLenum"/>
        <constant name="KEEP" value="0x1E00" type="GLenum"/>
        <constant name="REPLACE" value="0x1E01" type="GLenum"/>
        <constant name="INCR" value="0x1E02" type="GLenum"/>
        <constant name="DECR" value="0x1E03" type="GLenum"/>
        <constant name="INVERT" value="0x150A" type="GLenum"/>
        <constant name="INCR_WRAP" value="0x8507" type="GLenum"/>
        <constant name="DECR_WRAP" value="0x8508" type="GLenum"/>
        <constant name="VENDOR" value="0x1F00" type="GLenum"/>
        <constant name="RENDERER" value="0x1F01" type="GLenum"/>
        <constant name="VERSION" value="0x1F02" type="GLenum"/>
        <constant name="NEAREST" value="0x2600" type="GLenum"/>
        <constant name="LINEAR" value="0x2601" type="GLenum"/>
        <constant name="NEAREST_MIPMAP_NEAREST" value="0x2700" type="GLenum"/>
        <constant name="LINEAR_MIPMAP_NEAREST" value="0x2701" type="GLenum"/>
        <constant name="NEAREST_MIPMAP_LINEAR" value="0x2702" type="GLenum"/>
        <constant name="LINEAR_MIPMAP_LINEAR" value="0x2703" type="GLenum"/>
        <constant name="TEXTURE_MAG_FILTER" value="0x2800" type="GLenum"/>
        <constant name="TEXTURE_MIN_FILTER" value="0x2801" type="GLenum"/>
        <constant name="TEXTURE_WRAP_S" value="0x2802" type="GLenum"/>
        <constant name="TEXTURE_WRAP_T" value="0x2803" type="GLenum"/>
        <constant name="TEXTURE_2D" value="0x0DE1" type="GLenum"/>
        <constant name="TEXTURE" value="0x1702" type="GLenum"/>
        <constant name="TEXTURE_CUBE_MAP" value="0x8513" type="GLenum"/>
        <constant name="TEXTURE_BINDING_CUBE_MAP" value="0x8514" type="GLenum"/>
        <constant name="TEXTURE_CUBE_MAP_POSITIVE_X" value="0x8515" type="GLenum"/>
        <constant name="TEXTURE_CUBE_MAP_NEGATIVE_X" value="0x8516" type="GLenum"/>
        <constant name="TEXTURE_CUBE_MAP_POSITIVE_Y" value="0x8517" type="GLenum"/>
        <constant name="TEXTURE_CUBE_MAP_NEGATIVE_Y" value="0x8518" type="GLenum"/>
        <constant name="TEXTURE_CUBE_MAP_POSITIVE_Z" value="0x8519" type="GLenum"/>
        <constant name="TEXTURE_CUBE_MAP_NEGATIVE_Z" value="0x851A" type="GLenum"/>
        <constant name="MAX_CUBE_MAP_TEXTURE_SIZE" value="0x851C" type="GLenum"/>
        <constant name="TEXTURE0" value="0x84C0" type="GLenum"/>
        <constant name="TEXTURE1" value="0x84C1" type="GLenum"/>
        <constant name="TEXTURE2" value="0x84C2" type="GLenum"/>
        <constant name="TEXTURE3" value="0x84C3" type="GLenum"/>
        <constant name="TEXTURE4" value="0x84C4" type="GLenum"/>
        <constant name="TEXTURE5" value="0x84C5" type="GLenum"/>
        <constant name="TEXTURE6" value="0x84C6" type="GLenum"/>
        <constant name="TEXTURE7" value="0x84C7" type="GLenum"/>
        <constant name="TEXTURE8" value="0x84C8" type="GLenum"/>
        <constant name="TEXTURE9" value="0x84C9" type="GLenum"/>
        <constant name="TEXTURE10" value="0x84CA" type="GLenum"/>
        <constant name="TEXTURE11" value="0x84CB" type="GLenum"/>
        <constant name="TEXTURE12" value="0x84CC" type="GLenum"/>
        <constant name="TEXTURE13" value="0x84CD" type="GLenum"/>
        <constant name="TEXTURE14" value="0x84CE" type="GLenum"/>
        <constant name="TEXTURE15" value="0x84CF" type="GLenum"/>
        <constant name="TEXTURE16" value="0x84D0" type="GLenum"/>
        <constant name="TEXTURE17" value="0x84D1" type="GLenum"/>
        <constant name="TEXTURE18" value="0x84D2" type="GLenum"/>
        <constant name="TEXTURE19" value="0x84D3" type="GLenum"/>
        <constant name="TEXTURE20" value="0x84D4" type="GLenum"/>
        <constant name="TEXTURE21" value="0x84D5" type="GLenum"/>
        <constant name="TEXTURE22" value="0x84D6" type="GLenum"/>
        <constant name="TEXTURE23" value="0x84D7" type="GLenum"/>
        <constant name="TEXTURE24" value="0x84D8" type="GLenum"/>
        <constant name="TEXTURE25" value="0x84D9" type="GLenum"/>
        <constant name="TEXTURE26" value="0x84DA" type="GLenum"/>
        <constant name="TEXTURE27" value="0x84DB" type="GLenum"/>
        <constant name="TEXTURE28" value="0x84DC" type="GLenum"/>
        <constant name="TEXTURE29" value="0x84DD" type="GLenum"/>
        <constant name="TEXTURE30" value="0x84DE" type="GLenum"/>
        <constant name="TEXTURE31" value="0x84DF" type="GLenum"/>
        <constant name="ACTIVE_TEXTURE" value="0x84E0" type="GLenum"/>
        <constant name="REPEAT" value="0x2901" type="GLenum"/>
        <constant name="CLAMP_TO_EDGE" value="0x812F" type="GLenum"/>
        <constant name="MIRRORED_REPEAT" value="0x8370" type="GLenum"/>
        <constant name="FLOAT_VEC2" value="0x8B50" type="GLenum"/>
        <constant name="FLOAT_VEC3" value="0x8B51" type="GLenum"/>
        <constant name="FLOAT_VEC4" value="0x8B52" type="GLenum"/>
        <constant name="INT_VEC2" value="0x8B53" type="GLenum"/>
        <constant name="INT_VEC3" value="0x8B54" type="GLenum"/>
        <constant name="INT_VEC4" value="0x8B55" type="GLenum"/>
        <constant name="BOOL" value="0x8B56" type="GLenum"/>
        <constant name="BOOL_VEC2" value="0x8B57" type="GLenum"/>
        <constant name="BOOL_VEC3" value="0x8B58" type="GLenum"/>
        <constant name="BOOL_VEC4" value="0x8B59" type="GLenum"/>
        <constant name="FLOAT_MAT2" value="0x8B5A" type="GLenum"/>
        <constant name="FLOAT_MAT3" value="0x8B5B" type="GLenum"/>
        <constant name="FLOAT_MAT4" value="0x8B5C" type="GLenum"/>
        <constant name="SAMPLER_2D" value="0x8B5E" type="GLenum"/>
        <constant name="SAMPLER_CUBE" value="0x8B60" type="GLenum"/>
        <constant name="VERTEX_ATTRIB_ARRAY_ENABLED" value="0x8622" type="GLenum"/>
        <constant name="VERTEX_ATTRIB_ARRAY_SIZE" value="0x8623" type="GLenum"/>
        <constant name="VERTEX_ATTRIB_ARRAY_STRIDE" value="0x8624" type="GLenum"/>
        <constant name="VERTEX_ATTRIB_ARRAY_TYPE" value="0x8625" type="GLenum"/>
        <constant name="VERTEX_ATTRIB_ARRAY_NORMALIZED" value="0x886A" type="GLenum"/>
        <constant name="VERTEX_ATTRIB_ARRAY_POINTER" value="0x8645" type="GLenum"/>
        <constant name="VERTEX_ATTRIB_ARRAY_BUFFER_BINDING" value="0x889F" type="GLenum"/>
        <constant name="IMPLEMENTATION_COLOR_READ_TYPE" value="0x8B9A" type="GLenum"/>
        <constant name="IMPLEMENTATION_COLOR_READ_FORMAT" value="0x8B9B" type="GLenum"/>
        <constant name="COMPILE_STATUS" value="0x8B81" type="GLenum"/>
        <constant name="LOW_FLOAT" value="0x8DF0" type="GLenum"/>
        <constant name="MEDIUM_FLOAT" value="0x8DF1" type="GLenum"/>
        <constant name="HIGH_FLOAT" value="0x8DF2" type="GLenum"/>
        <constant name="LOW_INT" value="0x8DF3" type="GLenum"/>
        <constant name="MEDIUM_INT" value="0x8DF4" type="GLenum"/>
        <constant name="HIGH_INT" value="0x8DF5" type="GLenum"/>
        <constant name="FRAMEBUFFER" value="0x8D40" type="GLenum"/>
        <constant name="RENDERBUFFER" value="0x8D41" type="GLenum"/>
        <constant name="RGBA4" value="0x8056" type="GLenum"/>
        <constant name="RGB5_A1" value="0x8057" type="GLenum"/>
        <constant name="RGBA8" value="0x8058" type="GLenum"/>
        <constant name="RGB565" value="0x8D62" type="GLenum"/>
        <constant name="DEPTH_COMPONENT16" value="0x81A5" type="GLenum"/>
        <constant name="STENCIL_INDEX8" value="0x8D48" type="GLenum"/>
        <constant name="DEPTH_STENCIL" value="0x84F9" type="GLenum"/>
        <constant name="RENDERBUFFER_WIDTH" value="0x8D42" type="GLenum"/>
        <constant name="RENDERBUFFER_HEIGHT" value="0x8D43" type="GLenum"/>
        <constant name="RENDERBUFFER_INTERNAL_FORMAT" value="0x8D44" type="GLenum"/>
        <constant name="RENDERBUFFER_RED_SIZE" value="0x8D50" type="GLenum"/>
        <constant name="RENDERBUFFER_GREEN_SIZE" value="0x8D51" type="GLenum"/>
        <constant name="RENDERBUFFER_BLUE_SIZE" value="0x8D52" type="GLenum"/>
        <constant name="RENDERBUFFER_ALPHA_SIZE" value="0x8D53" type="GLenum"/>
        <constant name="RENDERBUFFER_DEPTH_SIZE" value="0x8D54" type="GLenum"/>
        <constant name="RENDERBUFFER_STENCIL_SIZE" value="0x8D55" type="GLenum"/>
        <constant name="FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE" value="0x8CD0" type="GLenum"/>
        <constant name="FRAMEBUFFER_ATTACHMENT_OBJECT_NAME" value="0x8CD1" type="GLenum"/>
        <constant name="FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL" value="0x8CD2" type="GLenum"/>
        <constant name="FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE" value="0x8CD3" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT0" value="0x8CE0" type="GLenum"/>
        <constant name="DEPTH_ATTACHMENT" value="0x8D00" type="GLenum"/>
        <constant name="STENCIL_ATTACHMENT" value="0x8D20" type="GLenum"/>
        <constant name="DEPTH_STENCIL_ATTACHMENT" value="0x821A" type="GLenum"/>
        <constant name="NONE" value="0" type="GLenum"/>
        <constant name="FRAMEBUFFER_COMPLETE" value="0x8CD5" type="GLenum"/>
        <constant name="FRAMEBUFFER_INCOMPLETE_ATTACHMENT" value="0x8CD6" type="GLenum"/>
        <constant name="FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT" value="0x8CD7" type="GLenum"/>
        <constant name="FRAMEBUFFER_INCOMPLETE_DIMENSIONS" value="0x8CD9" type="GLenum"/>
        <constant name="FRAMEBUFFER_UNSUPPORTED" value="0x8CDD" type="GLenum"/>
        <constant name="FRAMEBUFFER_BINDING" value="0x8CA6" type="GLenum"/>
        <constant name="RENDERBUFFER_BINDING" value="0x8CA7" type="GLenum"/>
        <constant name="MAX_RENDERBUFFER_SIZE" value="0x84E8" type="GLenum"/>
        <constant name="INVALID_FRAMEBUFFER_OPERATION" value="0x0506" type="GLenum"/>
        <constant name="UNPACK_FLIP_Y_WEBGL" value="0x9240" type="GLenum"/>
        <constant name="UNPACK_PREMULTIPLY_ALPHA_WEBGL" value="0x9241" type="GLenum"/>
        <constant name="CONTEXT_LOST_WEBGL" value="0x9242" type="GLenum"/>
        <constant name="UNPACK_COLORSPACE_CONVERSION_WEBGL" value="0x9243" type="GLenum"/>
        <constant name="BROWSER_DEFAULT_WEBGL" value="0x9244" type="GLenum"/>
        <typedef name="Float32List" shape="union">
            <of type="Float32Array"/>
            <of shape="sequence">
                <of type="GLfloat"/>
            </of>
        </typedef>
        <typedef name="GLbitfield" type="unsigned long"/>
        <typedef name="GLboolean" type="boolean"/>
        <typedef name="GLbyte" type="byte"/>
        <typedef name="GLclampf" type="unrestricted float"/>
        <typedef name="GLenum" type="unsigned long"/>
        <typedef name="GLfloat" type="unrestricted float"/>
        <typedef name="GLint" type="long"/>
        <typedef name="GLintptr" type="long long"/>
        <typedef name="GLshort" type="short"/>
        <typedef name="GLsizei" type="long"/>
        <typedef name="GLsizeiptr" type="long long"/>
        <typedef name="GLubyte" type="octet"/>
        <typedef name="GLuint" type="unsigned long"/>
        <typedef name="GLushort" type="unsigned short"/>
        <typedef name="Int32List" shape="union">
            <of type="Int32Array"/>
            <of shape="sequence">
                <of type="GLint"/>
            </of>
        </typedef>
        <typedef name="PredefinedColorSpace" type="DOMString"/>
        <typedef name="TexImageSource" shape="union">
            <of type="ImageBitmap"/>
            <of type="ImageData"/>
            <of type="HTMLImageElement"/>
            <of type="HTMLCanvasElement"/>
            <of type="HTMLVideoElement"/>
            <of type="OffscreenCanvas"/>
            <of type="VideoFrame"/>
        </typedef>
        <interface name="WebGLActiveInfo">
            <attribute name="size" type="GLint" kind="readonly"/>
            <attribute name="type" type="GLenum" kind="readonly"/>
            <attribute name="name" type="DOMString" kind="readonly"/>
        </interface>
        <interface name="WebGLBuffer" extends="WebGLObject"/>
        <interface name="WebGLContextEvent" extends="Event">
            <attribute name="statusMessage" type="DOMString" kind="readonly"/>
        </interface>
        <interface name="WebGLFramebuffer" extends="WebGLObject"/>
        <interface name="WebGLObject">
            <attribute name="label" type="USVString" kind="writable"/>
        </interface>
        <interface name="WebGLProgram" extends="WebGLObject"/>
        <interface name="WebGLRenderbuffer" extends="WebGLObject"/>
        <interface name="WebGLRenderingContext">
            <function name="getContextAttributes" type="WebGLContextAttributes" nullable="true"/>
            <function name="isContextLost" type="boolean"/>
            <function name="getSupportedExtensions" shape="sequence" nullable="true">
                <of type="DOMString"/>
            </function>
            <function name="getExtension" type="object" nullable="true">
                <param name="name" type="DOMString"/>
            </function>
            <function name="drawingBufferStorage" type="undefined">
                <param name="sizedFormat" type="GLenum"/>
                <param name="width" type="unsigned long"/>
                <param name="height" type="unsigned long"/>
            </function>
            <function name="activeTexture" type="undefined">
                <param name="texture" type="GLenum"/>
            </function>
            <function name="attachShader" type="undefined">
                <param name="program" type="WebGLProgram"/>
                <param name="shader" type="WebGLShader"/>
            </function>
            <function name="bindAttribLocation" type="undefined">
                <param name="program" type="WebGLProgram"/>
                <param name="index" type="GLuint"/>
                <param name="name" type="DOMString"/>
            </function>
            <function name="bindBuffer" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="buffer" type="WebGLBuffer" nullable="true"/>
            </function>
            <function name="bindFramebuffer" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="framebuffer" type="WebGLFramebuffer" nullable="true"/>
            </function>
            <function name="bindRenderbuffer" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="renderbuffer" type="WebGLRenderbuffer" nullable="true"/>
            </function>
            <function name="bindTexture" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="texture" type="WebGLTexture" nullable="true"/>
            </function>
            <function name="blendColor" type="undefined">
                <param name="red" type="GLclampf"/>
                <param name="green" type="GLclampf"/>
                <param name="blue" type="GLclampf"/>
                <param name="alpha" type="GLclampf"/>
            </function>
            <function name="blendEquation" type="undefined">
                <param name="mode" type="GLenum"/>
            </function>
            <function name="blendEquationSeparate" type="undefined">
                <param name="modeRGB" type="GLenum"/>
                <param name="modeAlpha" type="GLenum"/>
            </function>
            <function name="blendFunc" type="undefined">
                <param name="sfactor" type="GLenum"/>
                <param name="dfactor" type="GLenum"/>
            </function>
            <function name="blendFuncSeparate" type="undefined">
                <param name="srcRGB" type="GLenum"/>
                <param name="dstRGB" type="GLenum"/>
                <param name="srcAlpha" type="GLenum"/>
                <param name="dstAlpha" type="GLenum"/>
            </function>
            <function name="checkFramebufferStatus" type="GLenum">
                <param name="target" type="GLenum"/>
            </function>
            <function name="clear" type="undefined">
                <param name="mask" type="GLbitfield"/>
            </function>
            <function name="clearColor" type="undefined">
                <param name="red" type="GLclampf"/>
                <param name="green" type="GLclampf"/>
                <param name="blue" type="GLclampf"/>
                <param name="alpha" type="GLclampf"/>
            </function>
            <function name="clearDepth" type="undefined">
                <param name="depth" type="GLclampf"/>
            </function>
            <function name="clearStencil" type="undefined">
                <param name="s" type="GLint"/>
            </function>
            <function name="colorMask" type="undefined">
                <param name="red" type="GLboolean"/>
                <param name="green" type="GLboolean"/>
                <param name="blue" type="GLboolean"/>
                <param name="alpha" type="GLboolean"/>
            </function>
            <function name="compileShader" type="undefined">
                <param name="shader" type="WebGLShader"/>
            </function>
            <function name="copyTexImage2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="internalformat" type="GLenum"/>
                <param name="x" type="GLint"/>
                <param name="y" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="border" type="GLint"/>
            </function>
            <function name="copyTexSubImage2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="xoffset" type="GLint"/>
                <param name="yoffset" type="GLint"/>
                <param name="x" type="GLint"/>
                <param name="y" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
            </function>
            <function name="createBuffer" type="WebGLBuffer"/>
            <function name="createFramebuffer" type="WebGLFramebuffer"/>
            <function name="createProgram" type="WebGLProgram"/>
            <function name="createRenderbuffer" type="WebGLRenderbuffer"/>
            <function name="createShader" type="WebGLShader" nullable="true">
                <param name="type" type="GLenum"/>
            </function>
            <function name="createTexture" type="WebGLTexture"/>
            <function name="cullFace" type="undefined">
                <param name="mode" type="GLenum"/>
            </function>
            <function name="deleteBuffer" type="undefined">
                <param name="buffer" type="WebGLBuffer" nullable="true"/>
            </function>
            <function name="deleteFramebuffer" type="undefined">
                <param name="framebuffer" type="WebGLFramebuffer" nullable="true"/>
            </function>
            <function name="deleteProgram" type="undefined">
                <param name="program" type="WebGLProgram" nullable="true"/>
            </function>
            <function name="deleteRenderbuffer" type="undefined">
                <param name="renderbuffer" type="WebGLRenderbuffer" nullable="true"/>
            </function>
            <function name="deleteShader" type="undefined">
                <param name="shader" type="WebGLShader" nullable="true"/>
            </function>
            <function name="deleteTexture" type="undefined">
                <param name="texture" type="WebGLTexture" nullable="true"/>
            </function>
            <function name="depthFunc" type="undefined">
                <param name="func" type="GLenum"/>
            </function>
            <function name="depthMask" type="undefined">
                <param name="flag" type="GLboolean"/>
            </function>
            <function name="depthRange" type="undefined">
                <param name="zNear" type="GLclampf"/>
                <param name="zFar" type="GLclampf"/>
            </function>
            <function name="detachShader" type="undefined">
                <param name="program" type="WebGLProgram"/>
                <param name="shader" type="WebGLShader"/>
            </function>
            <function name="disable" type="undefined">
                <param name="cap" type="GLenum"/>
            </function>
            <function name="disableVertexAttribArray" type="undefined">
                <param name="index" type="GLuint"/>
            </function>
            <function name="drawArrays" type="undefined">
                <param name="mode" type="GLenum"/>
                <param name="first" type="GLint"/>
                <param name="count" type="GLsizei"/>
            </function>
            <function name="drawElements" type="undefined">
                <param name="mode" type="GLenum"/>
                <param name="count" type="GLsizei"/>
                <param name="type" type="GLenum"/>
                <param name="offset" type="GLintptr"/>
            </function>
            <function name="enable" type="undefined">
                <param name="cap" type="GLenum"/>
            </function>
            <function name="enableVertexAttribArray" type="undefined">
                <param name="index" type="GLuint"/>
            </function>
            <function name="finish" type="undefined"/>
            <function name="flush" type="undefined"/>
            <function name="framebufferRenderbuffer" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="attachment" type="GLenum"/>
                <param name="renderbuffertarget" type="GLenum"/>
                <param name="renderbuffer" type="WebGLRenderbuffer" nullable="true"/>
            </function>
            <function name="framebufferTexture2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="attachment" type="GLenum"/>
                <param name="textarget" type="GLenum"/>
                <param name="texture" type="WebGLTexture" nullable="true"/>
                <param name="level" type="GLint"/>
            </function>
            <function name="frontFace" type="undefined">
                <param name="mode" type="GLenum"/>
            </function>
            <function name="generateMipmap" type="undefined">
                <param name="target" type="GLenum"/>
            </function>
            <function name="getActiveAttrib" type="WebGLActiveInfo" nullable="true">
                <param name="program" type="WebGLProgram"/>
                <param name="index" type="GLuint"/>
            </function>
            <function name="getActiveUniform" type="WebGLActiveInfo" nullable="true">
                <param name="program" type="WebGLProgram"/>
                <param name="index" type="GLuint"/>
            </function>
            <function name="getAttachedShaders" shape="sequence" nullable="true">
                <of type="WebGLShader"/>
                <param name="program" type="WebGLProgram"/>
            </function>
            <function name="getAttribLocation" type="GLint">
                <param name="program" type="WebGLProgram"/>
                <param name="name" type="DOMString"/>
            </function>
            <function name="getBufferParameter" type="any">
                <param name="target" type="GLenum"/>
                <param name="pname" type="GLenum"/>
            </function>
            <function name="getParameter" type="any">
                <param name="pname" type="GLenum"/>
            </function>
            <function name="getError" type="GLenum"/>
            <function name="getFramebufferAttachmentParameter" type="any">
                <param name="target" type="GLenum"/>
                <param name="attachment" type="GLenum"/>
                <param name="pname" type="GLenum"/>
            </function>
            <function name="getProgramParameter" type="any">
                <param name="program" type="WebGLProgram"/>
                <param name="pname" type="GLenum"/>
            </function>
            <function name="getProgramInfoLog" type="DOMString" nullable="true">
                <param name="program" type="WebGLProgram"/>
            </function>
            <function name="getRenderbufferParameter" type="any">
                <param name="target" type="GLenum"/>
                <param name="pname" type="GLenum"/>
            </function>
            <function name="getShaderParameter" type="any">
                <param name="shader" type="WebGLShader"/>
                <param name="pname" type="GLenum"/>
            </function>
            <function name="getShaderPrecisionFormat" type="WebGLShaderPrecisionFormat" nullable="true">
                <param name="shadertype" type="GLenum"/>
                <param name="precisiontype" type="GLenum"/>
            </function>
            <function name="getShaderInfoLog" type="DOMString" nullable="true">
                <param name="shader" type="WebGLShader"/>
            </function>
            <function name="getShaderSource" type="DOMString" nullable="true">
                <param name="shader" type="WebGLShader"/>
            </function>
            <function name="getTexParameter" type="any">
                <param name="target" type="GLenum"/>
                <param name="pname" type="GLenum"/>
            </function>
            <function name="getUniform" type="any">
                <param name="program" type="WebGLProgram"/>
                <param name="location" type="WebGLUniformLocation"/>
            </function>
            <function name="getUniformLocation" type="WebGLUniformLocation" nullable="true">
                <param name="program" type="WebGLProgram"/>
                <param name="name" type="DOMString"/>
            </function>
            <function name="getVertexAttrib" type="any">
                <param name="index" type="GLuint"/>
                <param name="pname" type="GLenum"/>
            </function>
            <function name="getVertexAttribOffset" type="GLintptr">
                <param name="index" type="GLuint"/>
                <param name="pname" type="GLenum"/>
            </function>
            <function name="hint" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="mode" type="GLenum"/>
            </function>
            <function name="isBuffer" type="GLboolean">
                <param name="buffer" type="WebGLBuffer" nullable="true"/>
            </function>
            <function name="isEnabled" type="GLboolean">
                <param name="cap" type="GLenum"/>
            </function>
            <function name="isFramebuffer" type="GLboolean">
                <param name="framebuffer" type="WebGLFramebuffer" nullable="true"/>
            </function>
            <function name="isProgram" type="GLboolean">
                <param name="program" type="WebGLProgram" nullable="true"/>
            </function>
            <function name="isRenderbuffer" type="GLboolean">
                <param name="renderbuffer" type="WebGLRenderbuffer" nullable="true"/>
            </function>
            <function name="isShader" type="GLboolean">
                <param name="shader" type="WebGLShader" nullable="true"/>
            </function>
            <function name="isTexture" type="GLboolean">
                <param name="texture" type="WebGLTexture" nullable="true"/>
            </function>
            <function name="lineWidth" type="undefined">
                <param name="width" type="GLfloat"/>
            </function>
            <function name="linkProgram" type="undefined">
                <param name="program" type="WebGLProgram"/>
            </function>
            <function name="pixelStorei" type="undefined">
                <param name="pname" type="GLenum"/>
                <param name="param" type="GLint"/>
            </function>
            <function name="polygonOffset" type="undefined">
                <param name="factor" type="GLfloat"/>
                <param name="units" type="GLfloat"/>
            </function>
            <function name="renderbufferStorage" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="internalformat" type="GLenum"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
            </function>
            <function name="sampleCoverage" type="undefined">
                <param name="value" type="GLclampf"/>
                <param name="invert" type="GLboolean"/>
            </function>
            <function name="scissor" type="undefined">
                <param name="x" type="GLint"/>
                <param name="y" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
            </function>
            <function name="shaderSource" type="undefined">
                <param name="shader" type="WebGLShader"/>
                <param name="source" type="DOMString"/>
            </function>
            <function name="stencilFunc" type="undefined">
                <param name="func" type="GLenum"/>
                <param name="ref" type="GLint"/>
                <param name="mask" type="GLuint"/>
            </function>
            <function name="stencilFuncSeparate" type="undefined">
                <param name="face" type="GLenum"/>
                <param name="func" type="GLenum"/>
                <param name="ref" type="GLint"/>
                <param name="mask" type="GLuint"/>
            </function>
            <function name="stencilMask" type="undefined">
                <param name="mask" type="GLuint"/>
            </function>
            <function name="stencilMaskSeparate" type="undefined">
                <param name="face" type="GLenum"/>
                <param name="mask" type="GLuint"/>
            </function>
            <function name="stencilOp" type="undefined">
                <param name="fail" type="GLenum"/>
                <param name="zfail" type="GLenum"/>
                <param name="zpass" type="GLenum"/>
            </function>
            <function name="stencilOpSeparate" type="undefined">
                <param name="face" type="GLenum"/>
                <param name="fail" type="GLenum"/>
                <param name="zfail" type="GLenum"/>
                <param name="zpass" type="GLenum"/>
            </function>
            <function name="texParameterf" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="pname" type="GLenum"/>
                <param name="param" type="GLfloat"/>
            </function>
            <function name="texParameteri" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="pname" type="GLenum"/>
                <param name="param" type="GLint"/>
            </function>
            <function name="uniform1f" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="x" type="GLfloat"/>
            </function>
            <function name="uniform2f" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="x" type="GLfloat"/>
                <param name="y" type="GLfloat"/>
            </function>
            <function name="uniform3f" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="x" type="GLfloat"/>
                <param name="y" type="GLfloat"/>
                <param name="z" type="GLfloat"/>
            </function>
            <function name="uniform4f" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="x" type="GLfloat"/>
                <param name="y" type="GLfloat"/>
                <param name="z" type="GLfloat"/>
                <param name="w" type="GLfloat"/>
            </function>
            <function name="uniform1i" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="x" type="GLint"/>
            </function>
            <function name="uniform2i" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="x" type="GLint"/>
                <param name="y" type="GLint"/>
            </function>
            <function name="uniform3i" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="x" type="GLint"/>
                <param name="y" type="GLint"/>
                <param name="z" type="GLint"/>
            </function>
            <function name="uniform4i" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="x" type="GLint"/>
                <param name="y" type="GLint"/>
                <param name="z" type="GLint"/>
                <param name="w" type="GLint"/>
            </function>
            <function name="useProgram" type="undefined">
                <param name="program" type="WebGLProgram" nullable="true"/>
            </function>
            <function name="validateProgram" type="undefined">
                <param name="program" type="WebGLProgram"/>
            </function>
            <function name="vertexAttrib1f" type="undefined">
                <param name="index" type="GLuint"/>
                <param name="x" type="GLfloat"/>
            </function>
            <function name="vertexAttrib2f" type="undefined">
                <param name="index" type="GLuint"/>
                <param name="x" type="GLfloat"/>
                <param name="y" type="GLfloat"/>
            </function>
            <function name="vertexAttrib3f" type="undefined">
                <param name="index" type="GLuint"/>
                <param name="x" type="GLfloat"/>
                <param name="y" type="GLfloat"/>
                <param name="z" type="GLfloat"/>
            </function>
            <function name="vertexAttrib4f" type="undefined">
                <param name="index" type="GLuint"/>
                <param name="x" type="GLfloat"/>
                <param name="y" type="GLfloat"/>
                <param name="z" type="GLfloat"/>
                <param name="w" type="GLfloat"/>
            </function>
            <function name="vertexAttrib1fv" type="undefined">
                <param name="index" type="GLuint"/>
                <param name="values" type="Float32List"/>
            </function>
            <function name="vertexAttrib2fv" type="undefined">
                <param name="index" type="GLuint"/>
                <param name="values" type="Float32List"/>
            </function>
            <function name="vertexAttrib3fv" type="undefined">
                <param name="index" type="GLuint"/>
                <param name="values" type="Float32List"/>
            </function>
            <function name="vertexAttrib4fv" type="undefined">
                <param name="index" type="GLuint"/>
                <param name="values" type="Float32List"/>
            </function>
            <function name="vertexAttribPointer" type="undefined">
                <param name="index" type="GLuint"/>
                <param name="size" type="GLint"/>
                <param name="type" type="GLenum"/>
                <param name="normalized" type="GLboolean"/>
                <param name="stride" type="GLsizei"/>
                <param name="offset" type="GLintptr"/>
            </function>
            <function name="viewport" type="undefined">
                <param name="x" type="GLint"/>
                <param name="y" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
            </function>
            <function name="bufferData" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="size" type="GLsizeiptr"/>
                <param name="usage" type="GLenum"/>
            </function>
            <function name="bufferData" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="data" type="AllowSharedBufferSource" nullable="true"/>
                <param name="usage" type="GLenum"/>
            </function>
            <function name="bufferSubData" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="offset" type="GLintptr"/>
                <param name="data" type="AllowSharedBufferSource"/>
            </function>
            <function name="compressedTexImage2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="internalformat" type="GLenum"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="border" type="GLint"/>
                <param name="data" type="ArrayBufferView"/>
            </function>
            <function name="compressedTexSubImage2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="xoffset" type="GLint"/>
                <param name="yoffset" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="format" type="GLenum"/>
                <param name="data" type="ArrayBufferView"/>
            </function>
            <function name="readPixels" type="undefined">
                <param name="x" type="GLint"/>
                <param name="y" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="pixels" type="ArrayBufferView" nullable="true"/>
            </function>
            <function name="texImage2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="internalformat" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="border" type="GLint"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="pixels" type="ArrayBufferView" nullable="true"/>
            </function>
            <function name="texImage2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="internalformat" type="GLint"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="source" type="TexImageSource"/>
            </function>
            <function name="texSubImage2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="xoffset" type="GLint"/>
                <param name="yoffset" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="pixels" type="ArrayBufferView" nullable="true"/>
            </function>
            <function name="texSubImage2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="xoffset" type="GLint"/>
                <param name="yoffset" type="GLint"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="source" type="TexImageSource"/>
            </function>
            <function name="uniform1fv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="v" type="Float32List"/>
            </function>
            <function name="uniform2fv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="v" type="Float32List"/>
            </function>
            <function name="uniform3fv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="v" type="Float32List"/>
            </function>
            <function name="uniform4fv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="v" type="Float32List"/>
            </function>
            <function name="uniform1iv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="v" type="Int32List"/>
            </function>
            <function name="uniform2iv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="v" type="Int32List"/>
            </function>
            <function name="uniform3iv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="v" type="Int32List"/>
            </function>
            <function name="uniform4iv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="v" type="Int32List"/>
            </function>
            <function name="uniformMatrix2fv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="transpose" type="GLboolean"/>
                <param name="value" type="Float32List"/>
            </function>
            <function name="uniformMatrix3fv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="transpose" type="GLboolean"/>
                <param name="value" type="Float32List"/>
            </function>
            <function name="uniformMatrix4fv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="transpose" type="GLboolean"/>
                <param name="value" type="Float32List"/>
            </function>
            <attribute name="canvas" shape="union" kind="readonly">
                <of type="HTMLCanvasElement"/>
                <of type="OffscreenCanvas"/>
            </attribute>
            <attribute name="drawingBufferWidth" type="GLsizei" kind="readonly"/>
            <attribute name="drawingBufferHeight" type="GLsizei" kind="readonly"/>
            <attribute name="drawingBufferFormat" type="GLenum" kind="readonly"/>
            <attribute name="drawingBufferColorSpace" type="PredefinedColorSpace" kind="writable"/>
            <attribute name="unpackColorSpace" type="PredefinedColorSpace" kind="writable"/>
        </interface>
        <interface name="WebGLShader" extends="WebGLObject"/>
        <interface name="WebGLShaderPrecisionFormat">
            <attribute name="rangeMin" type="GLint" kind="readonly"/>
            <attribute name="rangeMax" type="GLint" kind="readonly"/>
            <attribute name="precision" type="GLint" kind="readonly"/>
        </interface>
        <interface name="WebGLTexture" extends="WebGLObject"/>
        <interface name="WebGLUniformLocation"/>
        <dictionary name="WebGLContextAttributes">
            <member name="alpha" value="true" type="boolean" kind="optional"/>
            <member name="depth" value="true" type="boolean" kind="optional"/>
            <member name="stencil" value="false" type="boolean" kind="optional"/>
            <member name="antialias" value="true" type="boolean" kind="optional"/>
            <member name="premultipliedAlpha" value="true" type="boolean" kind="optional"/>
            <member name="preserveDrawingBuffer" value="false" type="boolean" kind="optional"/>
            <member name="powerPreference" value="&quot;default&quot;" type="WebGLPowerPreference" kind="optional"/>
            <member name="failIfMajorPerformanceCaveat" value="false" type="boolean" kind="optional"/>
            <member name="desynchronized" value="false" type="boolean" kind="optional"/>
        </dictionary>
        <dictionary name="WebGLContextEventInit" extends="EventInit">
            <member name="statusMessage" value="&quot;&quot;" type="DOMString" kind="optional"/>
        </dictionary>
        <enum name="WebGLPowerPreference">
            <value text="default"/>
            <value text="low-power"/>
            <value text="high-performance"/>
        </enum>
        <opaque name="Event"/>
        <opaque name="EventInit"/>
        <opaque name="HTMLCanvasElement"/>
        <opaque name="HTMLImageElement"/>
        <opaque name="HTMLVideoElement"/>
        <opaque name="ImageBitmap"/>
        <opaque name="ImageData"/>
        <opaque name="OffscreenCanvas"/>
        <opaque name="VideoFrame"/>
    </core>
    <core version="2.0">
        <constant name="READ_BUFFER" value="0x0C02" type="GLenum"/>
        <constant name="UNPACK_ROW_LENGTH" value="0x0CF2" type="GLenum"/>
        <constant name="UNPACK_SKIP_ROWS" value="0x0CF3" type="GLenum"/>
        <constant name="UNPACK_SKIP_PIXELS" value="0x0CF4" type="GLenum"/>
        <constant name="PACK_ROW_LENGTH" value="0x0D02" type="GLenum"/>
        <constant name="PACK_SKIP_ROWS" value="0x0D03" type="GLenum"/>
        <constant name="PACK_SKIP_PIXELS" value="0x0D04" type="GLenum"/>
        <constant name="COLOR" value="0x1800" type="GLenum"/>
        <constant name="DEPTH" value="0x1801" type="GLenum"/>
        <constant name="STENCIL" value="0x1802" type="GLenum"/>
        <constant name="RED" value="0x1903" type="GLenum"/>
        <constant name="RGB8" value="0x8051" type="GLenum"/>
        <constant name="RGB10_A2" value="0x8059" type="GLenum"/>
        <constant name="TEXTURE_BINDING_3D" value="0x806A" type="GLenum"/>
        <constant name="UNPACK_SKIP_IMAGES" value="0x806D" type="GLenum"/>
        <constant name="UNPACK_IMAGE_HEIGHT" value="0x806E" type="GLenum"/>
        <constant name="TEXTURE_3D" value="0x806F" type="GLenum"/>
        <constant name="TEXTURE_WRAP_R" value="0x8072" type="GLenum"/>
        <constant name="MAX_3D_TEXTURE_SIZE" value="0x8073" type="GLenum"/>
        <constant name="UNSIGNED_INT_2_10_10_10_REV" value="0x8368" type="GLenum"/>
        <constant name="MAX_ELEMENTS_VERTICES" value="0x80E8" type="GLenum"/>
        <constant name="MAX_ELEMENTS_INDICES" value="0x80E9" type="GLenum"/>
        <constant name="TEXTURE_MIN_LOD" value="0x813A" type="GLenum"/>
        <constant name="TEXTURE_MAX_LOD" value="0x813B" type="GLenum"/>
        <constant name="TEXTURE_BASE_LEVEL" value="0x813C" type="GLenum"/>
        <constant name="TEXTURE_MAX_LEVEL" value="0x813D" type="GLenum"/>
        <constant name="MIN" value="0x8007" type="GLenum"/>
        <constant name="MAX" value="0x8008" type="GLenum"/>
        <constant name="DEPTH_COMPONENT24" value="0x81A6" type="GLenum"/>
        <constant name="MAX_TEXTURE_LOD_BIAS" value="0x84FD" type="GLenum"/>
        <constant name="TEXTURE_COMPARE_MODE" value="0x884C" type="GLenum"/>
        <constant name="TEXTURE_COMPARE_FUNC" value="0x884D" type="GLenum"/>
        <constant name="CURRENT_QUERY" value="0x8865" type="GLenum"/>
        <constant name="QUERY_RESULT" value="0x8866" type="GLenum"/>
        <constant name="QUERY_RESULT_AVAILABLE" value="0x8867" type="GLenum"/>
        <constant name="STREAM_READ" value="0x88E1" type="GLenum"/>
        <constant name="STREAM_COPY" value="0x88E2" type="GLenum"/>
        <constant name="STATIC_READ" value="0x88E5" type="GLenum"/>
        <constant name="STATIC_COPY" value="0x88E6" type="GLenum"/>
        <constant name="DYNAMIC_READ" value="0x88E9" type="GLenum"/>
        <constant name="DYNAMIC_COPY" value="0x88EA" type="GLenum"/>
        <constant name="MAX_DRAW_BUFFERS" value="0x8824" type="GLenum"/>
        <constant name="DRAW_BUFFER0" value="0x8825" type="GLenum"/>
        <constant name="DRAW_BUFFER1" value="0x8826" type="GLenum"/>
        <constant name="DRAW_BUFFER2" value="0x8827" type="GLenum"/>
        <constant name="DRAW_BUFFER3" value="0x8828" type="GLenum"/>
        <constant name="DRAW_BUFFER4" value="0x8829" type="GLenum"/>
        <constant name="DRAW_BUFFER5" value="0x882A" type="GLenum"/>
        <constant name="DRAW_BUFFER6" value="0x882B" type="GLenum"/>
        <constant name="DRAW_BUFFER7" value="0x882C" type="GLenum"/>
        <constant name="DRAW_BUFFER8" value="0x882D" type="GLenum"/>
        <constant name="DRAW_BUFFER9" value="0x882E" type="GLenum"/>
        <constant name="DRAW_BUFFER10" value="0x882F" type="GLenum"/>
        <constant name="DRAW_BUFFER11" value="0x8830" type="GLenum"/>
        <constant name="DRAW_BUFFER12" value="0x8831" type="GLenum"/>
        <constant name="DRAW_BUFFER13" value="0x8832" type="GLenum"/>
        <constant name="DRAW_BUFFER14" value="0x8833" type="GLenum"/>
        <constant name="DRAW_BUFFER15" value="0x8834" type="GLenum"/>
        <constant name="MAX_FRAGMENT_UNIFORM_COMPONENTS" value="0x8B49" type="GLenum"/>
        <constant name="MAX_VERTEX_UNIFORM_COMPONENTS" value="0x8B4A" type="GLenum"/>
        <constant name="SAMPLER_3D" value="0x8B5F" type="GLenum"/>
        <constant name="SAMPLER_2D_SHADOW" value="0x8B62" type="GLenum"/>
        <constant name="FRAGMENT_SHADER_DERIVATIVE_HINT" value="0x8B8B" type="GLenum"/>
        <constant name="PIXEL_PACK_BUFFER" value="0x88EB" type="GLenum"/>
        <constant name="PIXEL_UNPACK_BUFFER" value="0x88EC" type="GLenum"/>
        <constant name="PIXEL_PACK_BUFFER_BINDING" value="0x88ED" type="GLenum"/>
        <constant name="PIXEL_UNPACK_BUFFER_BINDING" value="0x88EF" type="GLenum"/>
        <constant name="FLOAT_MAT2x3" value="0x8B65" type="GLenum"/>
        <constant name="FLOAT_MAT2x4" value="0x8B66" type="GLenum"/>
        <constant name="FLOAT_MAT3x2" value="0x8B67" type="GLenum"/>
        <constant name="FLOAT_MAT3x4" value="0x8B68" type="GLenum"/>
        <constant name="FLOAT_MAT4x2" value="0x8B69" type="GLenum"/>
        <constant name="FLOAT_MAT4x3" value="0x8B6A" type="GLenum"/>
        <constant name="SRGB" value="0x8C40" type="GLenum"/>
        <constant name="SRGB8" value="0x8C41" type="GLenum"/>
        <constant name="SRGB8_ALPHA8" value="0x8C43" type="GLenum"/>
        <constant name="COMPARE_REF_TO_TEXTURE" value="0x884E" type="GLenum"/>
        <constant name="RGBA32F" value="0x8814" type="GLenum"/>
        <constant name="RGB32F" value="0x8815" type="GLenum"/>
        <constant name="RGBA16F" value="0x881A" type="GLenum"/>
        <constant name="RGB16F" value="0x881B" type="GLenum"/>
        <constant name="VERTEX_ATTRIB_ARRAY_INTEGER" value="0x88FD" type="GLenum"/>
        <constant name="MAX_ARRAY_TEXTURE_LAYERS" value="0x88FF" type="GLenum"/>
        <constant name="MIN_PROGRAM_TEXEL_OFFSET" value="0x8904" type="GLenum"/>
        <constant name="MAX_PROGRAM_TEXEL_OFFSET" value="0x8905" type="GLenum"/>
        <constant name="MAX_VARYING_COMPONENTS" value="0x8B4B" type="GLenum"/>
        <constant name="TEXTURE_2D_ARRAY" value="0x8C1A" type="GLenum"/>
        <constant name="TEXTURE_BINDING_2D_ARRAY" value="0x8C1D" type="GLenum"/>
        <constant name="R11F_G11F_B10F" value="0x8C3A" type="GLenum"/>
        <constant name="UNSIGNED_INT_10F_11F_11F_REV" value="0x8C3B" type="GLenum"/>
        <constant name="RGB9_E5" value="0x8C3D" type="GLenum"/>
        <constant name="UNSIGNED_INT_5_9_9_9_REV" value="0x8C3E" type="GLenum"/>
        <constant name="TRANSFORM_FEEDBACK_BUFFER_MODE" value="0x8C7F" type="GLenum"/>
        <constant name="MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS" value="0x8C80" type="GLenum"/>
        <constant name="TRANSFORM_FEEDBACK_VARYINGS" value="0x8C83" type="GLenum"/>
        <constant name="TRANSFORM_FEEDBACK_BUFFER_START" value="0x8C84" type="GLenum"/>
        <constant name="TRANSFORM_FEEDBACK_BUFFER_SIZE" value="0x8C85" type="GLenum"/>
        <constant name="TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN" value="0x8C88" type="GLenum"/>
        <constant name="RASTERIZER_DISCARD" value="0x8C89" type="GLenum"/>
        <constant name="MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS" value="0x8C8A" type="GLenum"/>
        <constant name="MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS" value="0x8C8B" type="GLenum"/>
        <constant name="INTERLEAVED_ATTRIBS" value="0x8C8C" type="GLenum"/>
        <constant name="SEPARATE_ATTRIBS" value="0x8C8D" type="GLenum"/>
        <constant name="TRANSFORM_FEEDBACK_BUFFER" value="0x8C8E" type="GLenum"/>
        <constant name="TRANSFORM_FEEDBACK_BUFFER_BINDING" value="0x8C8F" type="GLenum"/>
        <constant name="RGBA32UI" value="0x8D70" type="GLenum"/>
        <constant name="RGB32UI" value="0x8D71" type="GLenum"/>
        <constant name="RGBA16UI" value="0x8D76" type="GLenum"/>
        <constant name="RGB16UI" value="0x8D77" type="GLenum"/>
        <constant name="RGBA8UI" value="0x8D7C" type="GLenum"/>
        <constant name="RGB8UI" value="0x8D7D" type="GLenum"/>
        <constant name="RGBA32I" value="0x8D82" type="GLenum"/>
        <constant name="RGB32I" value="0x8D83" type="GLenum"/>
        <constant name="RGBA16I" value="0x8D88" type="GLenum"/>
        <constant name="RGB16I" value="0x8D89" type="GLenum"/>
        <constant name="RGBA8I" value="0x8D8E" type="GLenum"/>
        <constant name="RGB8I" value="0x8D8F" type="GLenum"/>
        <constant name="RED_INTEGER" value="0x8D94" type="GLenum"/>
        <constant name="RGB_INTEGER" value="0x8D98" type="GLenum"/>
        <constant name="RGBA_INTEGER" value="0x8D99" type="GLenum"/>
        <constant name="SAMPLER_2D_ARRAY" value="0x8DC1" type="GLenum"/>
        <constant name="SAMPLER_2D_ARRAY_SHADOW" value="0x8DC4" type="GLenum"/>
        <constant name="SAMPLER_CUBE_SHADOW" value="0x8DC5" type="GLenum"/>
        <constant name="UNSIGNED_INT_VEC2" value="0x8DC6" type="GLenum"/>
        <constant name="UNSIGNED_INT_VEC3" value="0x8DC7" type="GLenum"/>
        <constant name="UNSIGNED_INT_VEC4" value="0x8DC8" type="GLenum"/>
        <constant name="INT_SAMPLER_2D" value="0x8DCA" type="GLenum"/>
        <constant name="INT_SAMPLER_3D" value="0x8DCB" type="GLenum"/>
        <constant name="INT_SAMPLER_CUBE" value="0x8DCC" type="GLenum"/>
        <constant name="INT_SAMPLER_2D_ARRAY" value="0x8DCF" type="GLenum"/>
        <constant name="UNSIGNED_INT_SAMPLER_2D" value="0x8DD2" type="GLenum"/>
        <constant name="UNSIGNED_INT_SAMPLER_3D" value="0x8DD3" type="GLenum"/>
        <constant name="UNSIGNED_INT_SAMPLER_CUBE" value="0x8DD4" type="GLenum"/>
        <constant name="UNSIGNED_INT_SAMPLER_2D_ARRAY" value="0x8DD7" type="GLenum"/>
        <constant name="DEPTH_COMPONENT32F" value="0x8CAC" type="GLenum"/>
        <constant name="DEPTH32F_STENCIL8" value="0x8CAD" type="GLenum"/>
        <constant name="FLOAT_32_UNSIGNED_INT_24_8_REV" value="0x8DAD" type="GLenum"/>
        <constant name="FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING" value="0x8210" type="GLenum"/>
        <constant name="FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE" value="0x8211" type="GLenum"/>
        <constant name="FRAMEBUFFER_ATTACHMENT_RED_SIZE" value="0x8212" type="GLenum"/>
        <constant name="FRAMEBUFFER_ATTACHMENT_GREEN_SIZE" value="0x8213" type="GLenum"/>
        <constant name="FRAMEBUFFER_ATTACHMENT_BLUE_SIZE" value="0x8214" type="GLenum"/>
        <constant name="FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE" value="0x8215" type="GLenum"/>
        <constant name="FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE" value="0x8216" type="GLenum"/>
        <constant name="FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE" value="0x8217" type="GLenum"/>
        <constant name="FRAMEBUFFER_DEFAULT" value="0x8218" type="GLenum"/>
        <constant name="UNSIGNED_INT_24_8" value="0x84FA" type="GLenum"/>
        <constant name="DEPTH24_STENCIL8" value="0x88F0" type="GLenum"/>
        <constant name="UNSIGNED_NORMALIZED" value="0x8C17" type="GLenum"/>
        <constant name="DRAW_FRAMEBUFFER_BINDING" value="0x8CA6" type="GLenum"/>
        <constant name="READ_FRAMEBUFFER" value="0x8CA8" type="GLenum"/>
        <constant name="DRAW_FRAMEBUFFER" value="0x8CA9" type="GLenum"/>
        <constant name="READ_FRAMEBUFFER_BINDING" value="0x8CAA" type="GLenum"/>
        <constant name="RENDERBUFFER_SAMPLES" value="0x8CAB" type="GLenum"/>
        <constant name="FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER" value="0x8CD4" type="GLenum"/>
        <constant name="MAX_COLOR_ATTACHMENTS" value="0x8CDF" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT1" value="0x8CE1" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT2" value="0x8CE2" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT3" value="0x8CE3" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT4" value="0x8CE4" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT5" value="0x8CE5" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT6" value="0x8CE6" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT7" value="0x8CE7" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT8" value="0x8CE8" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT9" value="0x8CE9" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT10" value="0x8CEA" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT11" value="0x8CEB" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT12" value="0x8CEC" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT13" value="0x8CED" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT14" value="0x8CEE" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT15" value="0x8CEF" type="GLenum"/>
        <constant name="FRAMEBUFFER_INCOMPLETE_MULTISAMPLE" value="0x8D56" type="GLenum"/>
        <constant name="MAX_SAMPLES" value="0x8D57" type="GLenum"/>
        <constant name="HALF_FLOAT" value="0x140B" type="GLenum"/>
        <constant name="RG" value="0x8227" type="GLenum"/>
        <constant name="RG_INTEGER" value="0x8228" type="GLenum"/>
        <constant name="R8" value="0x8229" type="GLenum"/>
        <constant name="RG8" value="0x822B" type="GLenum"/>
        <constant name="R16F" value="0x822D" type="GLenum"/>
        <constant name="R32F" value="0x822E" type="GLenum"/>
        <constant name="RG16F" value="0x822F" type="GLenum"/>
        <constant name="RG32F" value="0x8230" type="GLenum"/>
        <constant name="R8I" value="0x8231" type="GLenum"/>
        <constant name="R8UI" value="0x8232" type="GLenum"/>
        <constant name="R16I" value="0x8233" type="GLenum"/>
        <constant name="R16UI" value="0x8234" type="GLenum"/>
        <constant name="R32I" value="0x8235" type="GLenum"/>
        <constant name="R32UI" value="0x8236" type="GLenum"/>
        <constant name="RG8I" value="0x8237" type="GLenum"/>
        <constant name="RG8UI" value="0x8238" type="GLenum"/>
        <constant name="RG16I" value="0x8239" type="GLenum"/>
        <constant name="RG16UI" value="0x823A" type="GLenum"/>
        <constant name="RG32I" value="0x823B" type="GLenum"/>
        <constant name="RG32UI" value="0x823C" type="GLenum"/>
        <constant name="VERTEX_ARRAY_BINDING" value="0x85B5" type="GLenum"/>
        <constant name="R8_SNORM" value="0x8F94" type="GLenum"/>
        <constant name="RG8_SNORM" value="0x8F95" type="GLenum"/>
        <constant name="RGB8_SNORM" value="0x8F96" type="GLenum"/>
        <constant name="RGBA8_SNORM" value="0x8F97" type="GLenum"/>
        <constant name="SIGNED_NORMALIZED" value="0x8F9C" type="GLenum"/>
        <constant name="COPY_READ_BUFFER" value="0x8F36" type="GLenum"/>
        <constant name="COPY_WRITE_BUFFER" value="0x8F37" type="GLenum"/>
        <constant name="COPY_READ_BUFFER_BINDING" value="0x8F36" type="GLenum"/>
        <constant name="COPY_WRITE_BUFFER_BINDING" value="0x8F37" type="GLenum"/>
        <constant name="UNIFORM_BUFFER" value="0x8A11" type="GLenum"/>
        <constant name="UNIFORM_BUFFER_BINDING" value="0x8A28" type="GLenum"/>
        <constant name="UNIFORM_BUFFER_START" value="0x8A29" type="GLenum"/>
        <constant name="UNIFORM_BUFFER_SIZE" value="0x8A2A" type="GLenum"/>
        <constant name="MAX_VERTEX_UNIFORM_BLOCKS" value="0x8A2B" type="GLenum"/>
        <constant name="MAX_FRAGMENT_UNIFORM_BLOCKS" value="0x8A2D" type="GLenum"/>
        <constant name="MAX_COMBINED_UNIFORM_BLOCKS" value="0x8A2E" type="GLenum"/>
        <constant name="MAX_UNIFORM_BUFFER_BINDINGS" value="0x8A2F" type="GLenum"/>
        <constant name="MAX_UNIFORM_BLOCK_SIZE" value="0x8A30" type="GLenum"/>
        <constant name="MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS" value="0x8A31" type="GLenum"/>
        <constant name="MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS" value="0x8A33" type="GLenum"/>
        <constant name="UNIFORM_BUFFER_OFFSET_ALIGNMENT" value="0x8A34" type="GLenum"/>
        <constant name="ACTIVE_UNIFORM_BLOCKS" value="0x8A36" type="GLenum"/>
        <constant name="UNIFORM_TYPE" value="0x8A37" type="GLenum"/>
        <constant name="UNIFORM_SIZE" value="0x8A38" type="GLenum"/>
        <constant name="UNIFORM_BLOCK_INDEX" value="0x8A3A" type="GLenum"/>
        <constant name="UNIFORM_OFFSET" value="0x8A3B" type="GLenum"/>
        <constant name="UNIFORM_ARRAY_STRIDE" value="0x8A3C" type="GLenum"/>
        <constant name="UNIFORM_MATRIX_STRIDE" value="0x8A3D" type="GLenum"/>
        <constant name="UNIFORM_IS_ROW_MAJOR" value="0x8A3E" type="GLenum"/>
        <constant name="UNIFORM_BLOCK_BINDING" value="0x8A3F" type="GLenum"/>
        <constant name="UNIFORM_BLOCK_DATA_SIZE" value="0x8A40" type="GLenum"/>
        <constant name="UNIFORM_BLOCK_ACTIVE_UNIFORMS" value="0x8A42" type="GLenum"/>
        <constant name="UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES" value="0x8A43" type="GLenum"/>
        <constant name="UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER" value="0x8A44" type="GLenum"/>
        <constant name="UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER" value="0x8A46" type="GLenum"/>
        <constant name="INVALID_INDEX" value="0xFFFFFFFF" type="GLenum"/>
        <constant name="MAX_VERTEX_OUTPUT_COMPONENTS" value="0x9122" type="GLenum"/>
        <constant name="MAX_FRAGMENT_INPUT_COMPONENTS" value="0x9125" type="GLenum"/>
        <constant name="MAX_SERVER_WAIT_TIMEOUT" value="0x9111" type="GLenum"/>
        <constant name="OBJECT_TYPE" value="0x9112" type="GLenum"/>
        <constant name="SYNC_CONDITION" value="0x9113" type="GLenum"/>
        <constant name="SYNC_STATUS" value="0x9114" type="GLenum"/>
        <constant name="SYNC_FLAGS" value="0x9115" type="GLenum"/>
        <constant name="SYNC_FENCE" value="0x9116" type="GLenum"/>
        <constant name="SYNC_GPU_COMMANDS_COMPLETE" value="0x9117" type="GLenum"/>
        <constant name="UNSIGNALED" value="0x9118" type="GLenum"/>
        <constant name="SIGNALED" value="0x9119" type="GLenum"/>
        <constant name="ALREADY_SIGNALED" value="0x911A" type="GLenum"/>
        <constant name="TIMEOUT_EXPIRED" value="0x911B" type="GLenum"/>
        <constant name="CONDITION_SATISFIED" value="0x911C" type="GLenum"/>
        <constant name="WAIT_FAILED" value="0x911D" type="GLenum"/>
        <constant name="SYNC_FLUSH_COMMANDS_BIT" value="0x0001" type="GLenum"/>
        <constant name="VERTEX_ATTRIB_ARRAY_DIVISOR" value="0x88FE" type="GLenum"/>
        <constant name="ANY_SAMPLES_PASSED" value="0x8C2F" type="GLenum"/>
        <constant name="ANY_SAMPLES_PASSED_CONSERVATIVE" value="0x8D6A" type="GLenum"/>
        <constant name="SAMPLER_BINDING" value="0x8919" type="GLenum"/>
        <constant name="RGB10_A2UI" value="0x906F" type="GLenum"/>
        <constant name="INT_2_10_10_10_REV" value="0x8D9F" type="GLenum"/>
        <constant name="TRANSFORM_FEEDBACK" value="0x8E22" type="GLenum"/>
        <constant name="TRANSFORM_FEEDBACK_PAUSED" value="0x8E23" type="GLenum"/>
        <constant name="TRANSFORM_FEEDBACK_ACTIVE" value="0x8E24" type="GLenum"/>
        <constant name="TRANSFORM_FEEDBACK_BINDING" value="0x8E25" type="GLenum"/>
        <constant name="TEXTURE_IMMUTABLE_FORMAT" value="0x912F" type="GLenum"/>
        <constant name="MAX_ELEMENT_INDEX" value="0x8D6B" type="GLenum"/>
        <constant name="TEXTURE_IMMUTABLE_LEVELS" value="0x82DF" type="GLenum"/>
        <constant name="TIMEOUT_IGNORED" value="-1" type="GLint64"/>
        <constant name="MAX_CLIENT_WAIT_TIMEOUT_WEBGL" value="0x9247" type="GLenum"/>
        <typedef name="GLint64" type="long long"/>
        <typedef name="GLuint64" type="unsigned long long"/>
        <typedef name="Uint32List" shape="union">
            <of type="Uint32Array"/>
            <of shape="sequence">
                <of type="GLuint"/>
            </of>
        </typedef>
        <interface name="WebGL2RenderingContext" extends="WebGLRenderingContext">
            <function name="copyBufferSubData" type="undefined">
                <param name="readTarget" type="GLenum"/>
                <param name="writeTarget" type="GLenum"/>
                <param name="readOffset" type="GLintptr"/>
                <param name="writeOffset" type="GLintptr"/>
                <param name="size" type="GLsizeiptr"/>
            </function>
            <function name="getBufferSubData" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="srcByteOffset" type="GLintptr"/>
                <param name="dstBuffer" type="ArrayBufferView"/>
                <param name="dstOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="length" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="blitFramebuffer" type="undefined">
                <param name="srcX0" type="GLint"/>
                <param name="srcY0" type="GLint"/>
                <param name="srcX1" type="GLint"/>
                <param name="srcY1" type="GLint"/>
                <param name="dstX0" type="GLint"/>
                <param name="dstY0" type="GLint"/>
                <param name="dstX1" type="GLint"/>
                <param name="dstY1" type="GLint"/>
                <param name="mask" type="GLbitfield"/>
                <param name="filter" type="GLenum"/>
            </function>
            <function name="framebufferTextureLayer" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="attachment" type="GLenum"/>
                <param name="texture" type="WebGLTexture" nullable="true"/>
                <param name="level" type="GLint"/>
                <param name="layer" type="GLint"/>
            </function>
            <function name="invalidateFramebuffer" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="attachments" shape="sequence">
                    <of type="GLenum"/>
                </param>
            </function>
            <function name="invalidateSubFramebuffer" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="attachments" shape="sequence">
                    <of type="GLenum"/>
                </param>
                <param name="x" type="GLint"/>
                <param name="y" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
            </function>
            <function name="readBuffer" type="undefined">
                <param name="src" type="GLenum"/>
            </function>
            <function name="getInternalformatParameter" type="any">
                <param name="target" type="GLenum"/>
                <param name="internalformat" type="GLenum"/>
                <param name="pname" type="GLenum"/>
            </function>
            <function name="renderbufferStorageMultisample" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="samples" type="GLsizei"/>
                <param name="internalformat" type="GLenum"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
            </function>
            <function name="texStorage2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="levels" type="GLsizei"/>
                <param name="internalformat" type="GLenum"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
            </function>
            <function name="texStorage3D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="levels" type="GLsizei"/>
                <param name="internalformat" type="GLenum"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="depth" type="GLsizei"/>
            </function>
            <function name="texImage3D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="internalformat" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="depth" type="GLsizei"/>
                <param name="border" type="GLint"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="pboOffset" type="GLintptr"/>
            </function>
            <function name="texImage3D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="internalformat" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="depth" type="GLsizei"/>
                <param name="border" type="GLint"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="source" type="TexImageSource"/>
            </function>
            <function name="texImage3D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="internalformat" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="depth" type="GLsizei"/>
                <param name="border" type="GLint"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="srcData" type="ArrayBufferView" nullable="true"/>
            </function>
            <function name="texImage3D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="internalformat" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="depth" type="GLsizei"/>
                <param name="border" type="GLint"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="srcData" type="ArrayBufferView"/>
                <param name="srcOffset" type="unsigned long long"/>
            </function>
            <function name="texSubImage3D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="xoffset" type="GLint"/>
                <param name="yoffset" type="GLint"/>
                <param name="zoffset" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="depth" type="GLsizei"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="pboOffset" type="GLintptr"/>
            </function>
            <function name="texSubImage3D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="xoffset" type="GLint"/>
                <param name="yoffset" type="GLint"/>
                <param name="zoffset" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="depth" type="GLsizei"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="source" type="TexImageSource"/>
            </function>
            <function name="texSubImage3D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="xoffset" type="GLint"/>
                <param name="yoffset" type="GLint"/>
                <param name="zoffset" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="depth" type="GLsizei"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="srcData" type="ArrayBufferView" nullable="true"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
            </function>
            <function name="copyTexSubImage3D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="xoffset" type="GLint"/>
                <param name="yoffset" type="GLint"/>
                <param name="zoffset" type="GLint"/>
                <param name="x" type="GLint"/>
                <param name="y" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
            </function>
            <function name="compressedTexImage3D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="internalformat" type="GLenum"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="depth" type="GLsizei"/>
                <param name="border" type="GLint"/>
                <param name="imageSize" type="GLsizei"/>
                <param name="offset" type="GLintptr"/>
            </function>
            <function name="compressedTexImage3D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="internalformat" type="GLenum"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="depth" type="GLsizei"/>
                <param name="border" type="GLint"/>
                <param name="srcData" type="ArrayBufferView"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLengthOverride" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="compressedTexSubImage3D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="xoffset" type="GLint"/>
                <param name="yoffset" type="GLint"/>
                <param name="zoffset" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="depth" type="GLsizei"/>
                <param name="format" type="GLenum"/>
                <param name="imageSize" type="GLsizei"/>
                <param name="offset" type="GLintptr"/>
            </function>
            <function name="compressedTexSubImage3D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="xoffset" type="GLint"/>
                <param name="yoffset" type="GLint"/>
                <param name="zoffset" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="depth" type="GLsizei"/>
                <param name="format" type="GLenum"/>
                <param name="srcData" type="ArrayBufferView"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLengthOverride" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="getFragDataLocation" type="GLint">
                <param name="program" type="WebGLProgram"/>
                <param name="name" type="DOMString"/>
            </function>
            <function name="uniform1ui" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="v0" type="GLuint"/>
            </function>
            <function name="uniform2ui" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="v0" type="GLuint"/>
                <param name="v1" type="GLuint"/>
            </function>
            <function name="uniform3ui" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="v0" type="GLuint"/>
                <param name="v1" type="GLuint"/>
                <param name="v2" type="GLuint"/>
            </function>
            <function name="uniform4ui" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="v0" type="GLuint"/>
                <param name="v1" type="GLuint"/>
                <param name="v2" type="GLuint"/>
                <param name="v3" type="GLuint"/>
            </function>
            <function name="uniform1uiv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="data" type="Uint32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLength" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="uniform2uiv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="data" type="Uint32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLength" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="uniform3uiv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="data" type="Uint32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLength" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="uniform4uiv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="data" type="Uint32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLength" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="uniformMatrix3x2fv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="transpose" type="GLboolean"/>
                <param name="data" type="Float32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLength" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="uniformMatrix4x2fv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="transpose" type="GLboolean"/>
                <param name="data" type="Float32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLength" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="uniformMatrix2x3fv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="transpose" type="GLboolean"/>
                <param name="data" type="Float32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLength" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="uniformMatrix4x3fv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="transpose" type="GLboolean"/>
                <param name="data" type="Float32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLength" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="uniformMatrix2x4fv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="transpose" type="GLboolean"/>
                <param name="data" type="Float32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLength" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="uniformMatrix3x4fv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="transpose" type="GLboolean"/>
                <param name="data" type="Float32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLength" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="vertexAttribI4i" type="undefined">
                <param name="index" type="GLuint"/>
                <param name="x" type="GLint"/>
                <param name="y" type="GLint"/>
                <param name="z" type="GLint"/>
                <param name="w" type="GLint"/>
            </function>
            <function name="vertexAttribI4iv" type="undefined">
                <param name="index" type="GLuint"/>
                <param name="values" type="Int32List"/>
            </function>
            <function name="vertexAttribI4ui" type="undefined">
                <param name="index" type="GLuint"/>
                <param name="x" type="GLuint"/>
                <param name="y" type="GLuint"/>
                <param name="z" type="GLuint"/>
                <param name="w" type="GLuint"/>
            </function>
            <function name="vertexAttribI4uiv" type="undefined">
                <param name="index" type="GLuint"/>
                <param name="values" type="Uint32List"/>
            </function>
            <function name="vertexAttribIPointer" type="undefined">
                <param name="index" type="GLuint"/>
                <param name="size" type="GLint"/>
                <param name="type" type="GLenum"/>
                <param name="stride" type="GLsizei"/>
                <param name="offset" type="GLintptr"/>
            </function>
            <function name="vertexAttribDivisor" type="undefined">
                <param name="index" type="GLuint"/>
                <param name="divisor" type="GLuint"/>
            </function>
            <function name="drawArraysInstanced" type="undefined">
                <param name="mode" type="GLenum"/>
                <param name="first" type="GLint"/>
                <param name="count" type="GLsizei"/>
                <param name="instanceCount" type="GLsizei"/>
            </function>
            <function name="drawElementsInstanced" type="undefined">
                <param name="mode" type="GLenum"/>
                <param name="count" type="GLsizei"/>
                <param name="type" type="GLenum"/>
                <param name="offset" type="GLintptr"/>
                <param name="instanceCount" type="GLsizei"/>
            </function>
            <function name="drawRangeElements" type="undefined">
                <param name="mode" type="GLenum"/>
                <param name="start" type="GLuint"/>
                <param name="end" type="GLuint"/>
                <param name="count" type="GLsizei"/>
                <param name="type" type="GLenum"/>
                <param name="offset" type="GLintptr"/>
            </function>
            <function name="drawBuffers" type="undefined">
                <param name="buffers" shape="sequence">
                    <of type="GLenum"/>
                </param>
            </function>
            <function name="clearBufferfv" type="undefined">
                <param name="buffer" type="GLenum"/>
                <param name="drawbuffer" type="GLint"/>
                <param name="values" type="Float32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
            </function>
            <function name="clearBufferiv" type="undefined">
                <param name="buffer" type="GLenum"/>
                <param name="drawbuffer" type="GLint"/>
                <param name="values" type="Int32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
            </function>
            <function name="clearBufferuiv" type="undefined">
                <param name="buffer" type="GLenum"/>
                <param name="drawbuffer" type="GLint"/>
                <param name="values" type="Uint32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
            </function>
            <function name="clearBufferfi" type="undefined">
                <param name="buffer" type="GLenum"/>
                <param name="drawbuffer" type="GLint"/>
                <param name="depth" type="GLfloat"/>
                <param name="stencil" type="GLint"/>
            </function>
            <function name="createQuery" type="WebGLQuery"/>
            <function name="deleteQuery" type="undefined">
                <param name="query" type="WebGLQuery" nullable="true"/>
            </function>
            <function name="isQuery" type="GLboolean">
                <param name="query" type="WebGLQuery" nullable="true"/>
            </function>
            <function name="beginQuery" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="query" type="WebGLQuery"/>
            </function>
            <function name="endQuery" type="undefined">
                <param name="target" type="GLenum"/>
            </function>
            <function name="getQuery" type="WebGLQuery" nullable="true">
                <param name="target" type="GLenum"/>
                <param name="pname" type="GLenum"/>
            </function>
            <function name="getQueryParameter" type="any">
                <param name="query" type="WebGLQuery"/>
                <param name="pname" type="GLenum"/>
            </function>
            <function name="createSampler" type="WebGLSampler"/>
            <function name="deleteSampler" type="undefined">
                <param name="sampler" type="WebGLSampler" nullable="true"/>
            </function>
            <function name="isSampler" type="GLboolean">
                <param name="sampler" type="WebGLSampler" nullable="true"/>
            </function>
            <function name="bindSampler" type="undefined">
                <param name="unit" type="GLuint"/>
                <param name="sampler" type="WebGLSampler" nullable="true"/>
            </function>
            <function name="samplerParameteri" type="undefined">
                <param name="sampler" type="WebGLSampler"/>
                <param name="pname" type="GLenum"/>
                <param name="param" type="GLint"/>
            </function>
            <function name="samplerParameterf" type="undefined">
                <param name="sampler" type="WebGLSampler"/>
                <param name="pname" type="GLenum"/>
                <param name="param" type="GLfloat"/>
            </function>
            <function name="getSamplerParameter" type="any">
                <param name="sampler" type="WebGLSampler"/>
                <param name="pname" type="GLenum"/>
            </function>
            <function name="fenceSync" type="WebGLSync" nullable="true">
                <param name="condition" type="GLenum"/>
                <param name="flags" type="GLbitfield"/>
            </function>
            <function name="isSync" type="GLboolean">
                <param name="sync" type="WebGLSync" nullable="true"/>
            </function>
            <function name="deleteSync" type="undefined">
                <param name="sync" type="WebGLSync" nullable="true"/>
            </function>
            <function name="clientWaitSync" type="GLenum">
                <param name="sync" type="WebGLSync"/>
                <param name="flags" type="GLbitfield"/>
                <param name="timeout" type="GLuint64"/>
            </function>
            <function name="waitSync" type="undefined">
                <param name="sync" type="WebGLSync"/>
                <param name="flags" type="GLbitfield"/>
                <param name="timeout" type="GLint64"/>
            </function>
            <function name="getSyncParameter" type="any">
                <param name="sync" type="WebGLSync"/>
                <param name="pname" type="GLenum"/>
            </function>
            <function name="createTransformFeedback" type="WebGLTransformFeedback"/>
            <function name="deleteTransformFeedback" type="undefined">
                <param name="tf" type="WebGLTransformFeedback" nullable="true"/>
            </function>
            <function name="isTransformFeedback" type="GLboolean">
                <param name="tf" type="WebGLTransformFeedback" nullable="true"/>
            </function>
            <function name="bindTransformFeedback" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="tf" type="WebGLTransformFeedback" nullable="true"/>
            </function>
            <function name="beginTransformFeedback" type="undefined">
                <param name="primitiveMode" type="GLenum"/>
            </function>
            <function name="endTransformFeedback" type="undefined"/>
            <function name="transformFeedbackVaryings" type="undefined">
                <param name="program" type="WebGLProgram"/>
                <param name="varyings" shape="sequence">
                    <of type="DOMString"/>
                </param>
                <param name="bufferMode" type="GLenum"/>
            </function>
            <function name="getTransformFeedbackVarying" type="WebGLActiveInfo" nullable="true">
                <param name="program" type="WebGLProgram"/>
                <param name="index" type="GLuint"/>
            </function>
            <function name="pauseTransformFeedback" type="undefined"/>
            <function name="resumeTransformFeedback" type="undefined"/>
            <function name="bindBufferBase" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="index" type="GLuint"/>
                <param name="buffer" type="WebGLBuffer" nullable="true"/>
            </function>
            <function name="bindBufferRange" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="index" type="GLuint"/>
                <param name="buffer" type="WebGLBuffer" nullable="true"/>
                <param name="offset" type="GLintptr"/>
                <param name="size" type="GLsizeiptr"/>
            </function>
            <function name="getIndexedParameter" type="any">
                <param name="target" type="GLenum"/>
                <param name="index" type="GLuint"/>
            </function>
            <function name="getUniformIndices" shape="sequence" nullable="true">
                <of type="GLuint"/>
                <param name="program" type="WebGLProgram"/>
                <param name="uniformNames" shape="sequence">
                    <of type="DOMString"/>
                </param>
            </function>
            <function name="getActiveUniforms" type="any">
                <param name="program" type="WebGLProgram"/>
                <param name="uniformIndices" shape="sequence">
                    <of type="GLuint"/>
                </param>
                <param name="pname" type="GLenum"/>
            </function>
            <function name="getUniformBlockIndex" type="GLuint">
                <param name="program" type="WebGLProgram"/>
                <param name="uniformBlockName" type="DOMString"/>
            </function>
            <function name="getActiveUniformBlockParameter" type="any">
                <param name="program" type="WebGLProgram"/>
                <param name="uniformBlockIndex" type="GLuint"/>
                <param name="pname" type="GLenum"/>
            </function>
            <function name="getActiveUniformBlockName" type="DOMString" nullable="true">
                <param name="program" type="WebGLProgram"/>
                <param name="uniformBlockIndex" type="GLuint"/>
            </function>
            <function name="uniformBlockBinding" type="undefined">
                <param name="program" type="WebGLProgram"/>
                <param name="uniformBlockIndex" type="GLuint"/>
                <param name="uniformBlockBinding" type="GLuint"/>
            </function>
            <function name="createVertexArray" type="WebGLVertexArrayObject"/>
            <function name="deleteVertexArray" type="undefined">
                <param name="vertexArray" type="WebGLVertexArrayObject" nullable="true"/>
            </function>
            <function name="isVertexArray" type="GLboolean">
                <param name="vertexArray" type="WebGLVertexArrayObject" nullable="true"/>
            </function>
            <function name="bindVertexArray" type="undefined">
                <param name="array" type="WebGLVertexArrayObject" nullable="true"/>
            </function>
            <function name="bufferData" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="size" type="GLsizeiptr"/>
                <param name="usage" type="GLenum"/>
            </function>
            <function name="bufferData" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="srcData" type="AllowSharedBufferSource" nullable="true"/>
                <param name="usage" type="GLenum"/>
            </function>
            <function name="bufferSubData" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="dstByteOffset" type="GLintptr"/>
                <param name="srcData" type="AllowSharedBufferSource"/>
            </function>
            <function name="bufferData" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="srcData" type="ArrayBufferView"/>
                <param name="usage" type="GLenum"/>
                <param name="srcOffset" type="unsigned long long"/>
                <param name="length" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="bufferSubData" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="dstByteOffset" type="GLintptr"/>
                <param name="srcData" type="ArrayBufferView"/>
                <param name="srcOffset" type="unsigned long long"/>
                <param name="length" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="texImage2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="internalformat" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="border" type="GLint"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="pixels" type="ArrayBufferView" nullable="true"/>
            </function>
            <function name="texImage2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="internalformat" type="GLint"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="source" type="TexImageSource"/>
            </function>
            <function name="texSubImage2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="xoffset" type="GLint"/>
                <param name="yoffset" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="pixels" type="ArrayBufferView" nullable="true"/>
            </function>
            <function name="texSubImage2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="xoffset" type="GLint"/>
                <param name="yoffset" type="GLint"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="source" type="TexImageSource"/>
            </function>
            <function name="texImage2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="internalformat" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="border" type="GLint"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="pboOffset" type="GLintptr"/>
            </function>
            <function name="texImage2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="internalformat" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="border" type="GLint"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="source" type="TexImageSource"/>
            </function>
            <function name="texImage2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="internalformat" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="border" type="GLint"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="srcData" type="ArrayBufferView"/>
                <param name="srcOffset" type="unsigned long long"/>
            </function>
            <function name="texSubImage2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="xoffset" type="GLint"/>
                <param name="yoffset" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="pboOffset" type="GLintptr"/>
            </function>
            <function name="texSubImage2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="xoffset" type="GLint"/>
                <param name="yoffset" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="source" type="TexImageSource"/>
            </function>
            <function name="texSubImage2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="xoffset" type="GLint"/>
                <param name="yoffset" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="srcData" type="ArrayBufferView"/>
                <param name="srcOffset" type="unsigned long long"/>
            </function>
            <function name="compressedTexImage2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="internalformat" type="GLenum"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="border" type="GLint"/>
                <param name="imageSize" type="GLsizei"/>
                <param name="offset" type="GLintptr"/>
            </function>
            <function name="compressedTexImage2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="internalformat" type="GLenum"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="border" type="GLint"/>
                <param name="srcData" type="ArrayBufferView"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLengthOverride" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="compressedTexSubImage2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="xoffset" type="GLint"/>
                <param name="yoffset" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="format" type="GLenum"/>
                <param name="imageSize" type="GLsizei"/>
                <param name="offset" type="GLintptr"/>
            </function>
            <function name="compressedTexSubImage2D" type="undefined">
                <param name="target" type="GLenum"/>
                <param name="level" type="GLint"/>
                <param name="xoffset" type="GLint"/>
                <param name="yoffset" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="format" type="GLenum"/>
                <param name="srcData" type="ArrayBufferView"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLengthOverride" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="uniform1fv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="data" type="Float32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLength" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="uniform2fv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="data" type="Float32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLength" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="uniform3fv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="data" type="Float32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLength" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="uniform4fv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="data" type="Float32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLength" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="uniform1iv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="data" type="Int32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLength" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="uniform2iv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="data" type="Int32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLength" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="uniform3iv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="data" type="Int32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLength" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="uniform4iv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="data" type="Int32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLength" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="uniformMatrix2fv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="transpose" type="GLboolean"/>
                <param name="data" type="Float32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLength" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="uniformMatrix3fv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="transpose" type="GLboolean"/>
                <param name="data" type="Float32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLength" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="uniformMatrix4fv" type="undefined">
                <param name="location" type="WebGLUniformLocation" nullable="true"/>
                <param name="transpose" type="GLboolean"/>
                <param name="data" type="Float32List"/>
                <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
                <param name="srcLength" value="0" type="GLuint" kind="optional"/>
            </function>
            <function name="readPixels" type="undefined">
                <param name="x" type="GLint"/>
                <param name="y" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="dstData" type="ArrayBufferView" nullable="true"/>
            </function>
            <function name="readPixels" type="undefined">
                <param name="x" type="GLint"/>
                <param name="y" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="offset" type="GLintptr"/>
            </function>
            <function name="readPixels" type="undefined">
                <param name="x" type="GLint"/>
                <param name="y" type="GLint"/>
                <param name="width" type="GLsizei"/>
                <param name="height" type="GLsizei"/>
                <param name="format" type="GLenum"/>
                <param name="type" type="GLenum"/>
                <param name="dstData" type="ArrayBufferView"/>
                <param name="dstOffset" type="unsigned long long"/>
            </function>
        </interface>
        <interface name="WebGLQuery" extends="WebGLObject"/>
        <interface name="WebGLSampler" extends="WebGLObject"/>
        <interface name="WebGLSync" extends="WebGLObject"/>
        <interface name="WebGLTransformFeedback" extends="WebGLObject"/>
        <interface name="WebGLVertexArrayObject" extends="WebGLObject"/>
    </core>
    <extension name="ANGLE_instanced_arrays" number="19" status="ratified" link="https://registry.khronos.org/webgl/extensions/ANGLE_instanced_arrays/">
        <mirrors name="ANGLE_instanced_arrays" link="http://www.khronos.org/registry/gles/extensions/ANGLE/ANGLE_instanced_arrays.txt"/>
        <onVersion relation="api" version="1.0"/>
        <onVersion relation="core" version="2.0"/>
        <constant name="VERTEX_ATTRIB_ARRAY_DIVISOR_ANGLE" value="0x88FE" type="GLenum"/>
        <function name="drawArraysInstancedANGLE" type="undefined">
            <param name="mode" type="GLenum"/>
            <param name="first" type="GLint"/>
            <param name="count" type="GLsizei"/>
            <param name="primcount" type="GLsizei"/>
        </function>
        <function name="drawElementsInstancedANGLE" type="undefined">
            <param name="mode" type="GLenum"/>
            <param name="count" type="GLsizei"/>
            <param name="type" type="GLenum"/>
            <param name="offset" type="GLintptr"/>
            <param name="primcount" type="GLsizei"/>
        </function>
        <function name="vertexAttribDivisorANGLE" type="undefined">
            <param name="index" type="GLuint"/>
            <param name="divisor" type="GLuint"/>
        </function>
        <revision date="2012-03-06"/>
        <revision date="2013-01-26"/>
        <revision date="2013-03-11"/>
        <revision date="2013-08-06"/>
        <revision date="2013-08-22"/>
        <revision date="2014-03-13"/>
        <revision date="2014-07-15"/>
        <revision date="2014-08-08"/>
        <revision date="2015-09-23"/>
    </extension>
    <extension name="EXT_blend_minmax" number="25" status="ratified" link="https://registry.khronos.org/webgl/extensions/EXT_blend_minmax/">
        <mirrors name="EXT_blend_minmax" link="http://www.khronos.org/registry/gles/extensions/EXT/EXT_blend_minmax.txt"/>
        <onVersion relation="api" version="1.0"/>
        <onVersion relation="core" version="2.0"/>
        <constant name="MIN_EXT" value="0x8007" type="GLenum"/>
        <constant name="MAX_EXT" value="0x8008" type="GLenum"/>
        <accepts function="blendEquation" parameter="mode">
            <token name="MIN_EXT" value="0x8007"/>
            <token name="MAX_EXT" value="0x8008"/>
        </accepts>
        <accepts function="blendEquationSeparate" parameter="modeRGB">
            <token name="MIN_EXT" value="0x8007"/>
            <token name="MAX_EXT" value="0x8008"/>
        </accepts>
        <accepts function="blendEquationSeparate" parameter="modeAlpha">
            <token name="MIN_EXT" value="0x8007"/>
            <token name="MAX_EXT" value="0x8008"/>
        </accepts>
        <revision date="2012-12-12"/>
        <revision date="2014-02-12"/>
        <revision date="2014-05-12"/>
        <revision date="2014-06-27"/>
        <revision date="2014-07-15"/>
        <revision date="2015-05-29"/>
    </extension>
    <extension name="EXT_clip_control" number="51" status="community" link="https://registry.khronos.org/webgl/extensions/EXT_clip_control/">
        <mirrors name="EXT_clip_control" link="https://www.khronos.org/registry/OpenGL/extensions/EXT/EXT_clip_control.txt"/>
        <onVersion relation="api" version="1.0"/>
        <constant name="LOWER_LEFT_EXT" value="0x8CA1" type="GLenum"/>
        <constant name="UPPER_LEFT_EXT" value="0x8CA2" type="GLenum"/>
        <constant name="NEGATIVE_ONE_TO_ONE_EXT" value="0x935E" type="GLenum"/>
        <constant name="ZERO_TO_ONE_EXT" value="0x935F" type="GLenum"/>
        <constant name="CLIP_ORIGIN_EXT" value="0x935C" type="GLenum"/>
        <constant name="CLIP_DEPTH_MODE_EXT" value="0x935D" type="GLenum"/>
        <function name="clipControlEXT" type="undefined">
            <param name="origin" type="GLenum"/>
            <param name="depth" type="GLenum"/>
        </function>
        <accepts function="getParameter" parameter="pname">
            <token name="CLIP_ORIGIN_EXT" value="0x935C" returns="GLenum"/>
            <token name="CLIP_DEPTH_MODE_EXT" value="0x935D" returns="GLenum"/>
        </accepts>
        <accepts function="clipControlEXT" parameter="origin">
            <token name="LOWER_LEFT_EXT" value="0x8CA1"/>
            <token name="UPPER_LEFT_EXT" value="0x8CA2"/>
        </accepts>
        <accepts function="clipControlEXT" parameter="depth">
            <token name="NEGATIVE_ONE_TO_ONE_EXT" value="0x935E"/>
            <token name="ZERO_TO_ONE_EXT" value="0x935F"/>
        </accepts>
        <revision date="2023-06-01"/>
        <revision date="2023-11-06"/>
    </extension>
    <extension name="EXT_color_buffer_float" number="31" status="community" link="https://registry.khronos.org/webgl/extensions/EXT_color_buffer_float/">
        <mirrors name="EXT_color_buffer_float" link="http://www.khronos.org/registry/gles/extensions/EXT/EXT_color_buffer_float.txt"/>
        <onVersion relation="api" version="2.0"/>
        <accepts function="renderbufferStorage" parameter="internalformat">
            <token name="R16F" value="0x822D"/>
            <token name="RG16F" value="0x822F"/>
            <token name="RGBA16F" value="0x881A"/>
            <token name="R32F" value="0x822E"/>
            <token name="RG32F" value="0x8230"/>
            <token name="RGBA32F" value="0x8814"/>
            <token name="R11F_G11F_B10F" value="0x8C3A"/>
        </accepts>
        <revision date="2012-11-08"/>
        <revision date="2014-07-15"/>
        <revision date="2014-10-29"/>
        <revision date="2016-04-14"/>
        <revision date="2016-06-16"/>
        <revision date="2016-07-21"/>
        <revision date="2016-08-03"/>
        <revision date="2017-04-19"/>
    </extension>
    <extension name="EXT_color_buffer_half_float" number="14" status="community" link="https://registry.khronos.org/webgl/extensions/EXT_color_buffer_half_float/">
        <mirrors name="EXT_color_buffer_half_float" link="http://www.khronos.org/registry/gles/extensions/EXT/EXT_color_buffer_half_float.txt"/>
        <onVersion relation="api" version="1.0"/>
        <onExtension name="OES_texture_half_float" required="true" onlyIn="1.0"/>
        <constant name="RGBA16F_EXT" value="0x881A" type="GLenum"/>
        <constant name="RGB16F_EXT" value="0x881B" type="GLenum"/>
        <constant name="FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE_EXT" value="0x8211" type="GLenum"/>
        <constant name="UNSIGNED_NORMALIZED_EXT" value="0x8C17" type="GLenum"/>
        <accepts function="renderbufferStorage" parameter="internalformat">
            <token name="RGB16F_EXT" value="0x881B"/>
            <token name="RGBA16F_EXT" value="0x881A"/>
            <token name="RGBA16F" value="0x881A"/>
            <token name="RG16F" value="0x822F"/>
            <token name="R16F" value="0x822D"/>
        </accepts>
        <accepts function="getFramebufferAttachmentParameter" parameter="pname">
            <token name="FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE_EXT" value="0x8211"/>
        </accepts>
        <error name="INVALID_OPERATION" value="0x0502" functions="getFramebufferAttachmentParameter"/>
        <revision date="2012-11-08"/>
        <revision date="2012-11-13"/>
        <revision date="2012-11-26"/>
        <revision date="2014-07-15"/>
        <revision date="2014-11-24"/>
        <revision date="2016-05-05"/>
        <revision date="2017-09-14"/>
        <revision date="2020-08-31"/>
        <revision date="2022-12-02"/>
    </extension>
    <extension name="EXT_conservative_depth" number="54" status="community" link="https://registry.khronos.org/webgl/extensions/EXT_conservative_depth/">
        <mirrors name="EXT_conservative_depth" link="https://www.khronos.org/registry/OpenGL/extensions/EXT/EXT_conservative_depth.txt"/>
        <onVersion relation="api" version="2.0"/>
        <glsl name="GL_EXT_conservative_depth" stages="fragment"/>
        <revision date="2023-06-01"/>
        <revision date="2024-01-11"/>
    </extension>
    <extension name="EXT_depth_clamp" number="52" status="community" link="https://registry.khronos.org/webgl/extensions/EXT_depth_clamp/">
        <mirrors name="EXT_depth_clamp" link="https://www.khronos.org/registry/OpenGL/extensions/EXT/EXT_depth_clamp.txt"/>
        <onVersion relation="api" version="1.0"/>
        <constant name="DEPTH_CLAMP_EXT" value="0x864F" type="GLenum"/>
        <accepts function="enable" parameter="cap">
            <token name="DEPTH_CLAMP_EXT" value="0x864F"/>
        </accepts>
        <accepts function="disable" parameter="cap">
            <token name="DEPTH_CLAMP_EXT" value="0x864F"/>
        </accepts>
        <accepts function="isEnabled" parameter="cap">
            <token name="DEPTH_CLAMP_EXT" value="0x864F"/>
        </accepts>
        <accepts function="getParameter" parameter="pname">
            <token name="DEPTH_CLAMP_EXT" value="0x864F" returns="GLboolean"/>
        </accepts>
        <revision date="2023-06-01"/>
        <revision date="2023-11-06"/>
    </extension>
    <extension name="EXT_disjoint_timer_query" number="26" status="community" link="https://registry.khronos.org/webgl/extensions/EXT_disjoint_timer_query/">
        <mirrors name="EXT_disjoint_timer_query" link="http://www.khronos.org/registry/gles/extensions/EXT/EXT_disjoint_timer_query.txt"/>
        <onVersion relation="api" version="1.0"/>
        <constant name="QUERY_COUNTER_BITS_EXT" value="0x8864" type="GLenum"/>
        <constant name="CURRENT_QUERY_EXT" value="0x8865" type="GLenum"/>
        <constant name="QUERY_RESULT_EXT" value="0x8866" type="GLenum"/>
        <constant name="QUERY_RESULT_AVAILABLE_EXT" value="0x8867" type="GLenum"/>
        <constant name="TIME_ELAPSED_EXT" value="0x88BF" type="GLenum"/>
        <constant name="TIMESTAMP_EXT" value="0x8E28" type="GLenum"/>
        <constant name="GPU_DISJOINT_EXT" value="0x8FBB" type="GLenum"/>
        <function name="createQueryEXT" type="WebGLTimerQueryEXT"/>
        <function name="deleteQueryEXT" type="undefined">
            <param name="query" type="WebGLTimerQueryEXT" nullable="true"/>
        </function>
        <function name="isQueryEXT" type="boolean">
            <param name="query" type="WebGLTimerQueryEXT" nullable="true"/>
        </function>
        <function name="beginQueryEXT" type="undefined">
            <param name="target" type="GLenum"/>
            <param name="query" type="WebGLTimerQueryEXT"/>
        </function>
        <function name="endQueryEXT" type="undefined">
            <param name="target" type="GLenum"/>
        </function>
        <function name="queryCounterEXT" type="undefined">
            <param name="query" type="WebGLTimerQueryEXT"/>
            <param name="target" type="GLenum"/>
        </function>
        <function name="getQueryEXT" type="any">
            <param name="target" type="GLenum"/>
            <param name="pname" type="GLenum"/>
        </function>
        <function name="getQueryObjectEXT" type="any">
            <param name="query" type="WebGLTimerQueryEXT"/>
            <param name="pname" type="GLenum"/>
        </function>
        <typedef name="GLuint64EXT" type="unsigned long long"/>
        <interface name="WebGLTimerQueryEXT" extends="WebGLObject"/>
        <accepts function="getParameter" parameter="pname">
            <token name="TIMESTAMP_EXT" value="0x8E28" returns="GLuint64EXT"/>
            <token name="GPU_DISJOINT_EXT" value="0x8FBB" returns="boolean"/>
        </accepts>
        <accepts function="beginQueryEXT" parameter="target">
            <token name="TIME_ELAPSED_EXT" value="0x88BF"/>
        </accepts>
        <accepts function="endQueryEXT" parameter="target">
            <token name="TIME_ELAPSED_EXT" value="0x88BF"/>
        </accepts>
        <accepts function="queryCounterEXT" parameter="target">
            <token name="TIMESTAMP_EXT" value="0x8E28"/>
        </accepts>
        <accepts function="getQueryEXT" parameter="target">
            <token name="TIME_ELAPSED_EXT" value="0x88BF"/>
            <token name="TIMESTAMP_EXT" value="0x8E28"/>
        </accepts>
        <accepts function="getQueryEXT" parameter="pname">
            <token name="CURRENT_QUERY_EXT" value="0x8865" returns="WebGLTimerQueryEXT?"/>
            <token name="QUERY_COUNTER_BITS_EXT" value="0x8864" returns="GLint"/>
        </accepts>
        <accepts function="getQueryObjectEXT" parameter="pname">
            <token name="QUERY_RESULT_EXT" value="0x8866" returns="GLuint64EXT"/>
            <token name="QUERY_RESULT_AVAILABLE_EXT" value="0x8867" returns="boolean"/>
        </accepts>
        <error name="INVALID_OPERATION" value="0x0502" functions="deleteQueryEXT"/>
        <error name="INVALID_OPERATION" value="0x0502" functions="beginQueryEXT"/>
        <error name="INVALID_OPERATION" value="0x0502" functions="queryCounterEXT"/>
        <error name="INVALID_OPERATION" value="0x0502" functions="getQueryObjectEXT"/>
        <revision date="2013-04-02"/>
        <revision date="2013-04-03"/>
        <revision date="2014-02-12"/>
        <revision date="2014-07-15"/>
        <revision date="2015-10-05"/>
        <revision date="2015-10-19"/>
        <revision date="2016-06-08"/>
        <revision date="2016-09-30"/>
        <revision date="2021-04-01"/>
        <revision date="2023-02-14"/>
        <revision date="2023-06-01"/>
        <revision date="2024-04-19"/>
    </extension>
    <extension name="EXT_disjoint_timer_query_webgl2" number="33" status="community" link="https://registry.khronos.org/webgl/extensions/EXT_disjoint_timer_query_webgl2/">
        <mirrors name="EXT_disjoint_timer_query" link="http://www.khronos.org/registry/gles/extensions/EXT/EXT_disjoint_timer_query.txt"/>
        <onVersion relation="api" version="2.0"/>
        <constant name="QUERY_COUNTER_BITS_EXT" value="0x8864" type="GLenum"/>
        <constant name="TIME_ELAPSED_EXT" value="0x88BF" type="GLenum"/>
        <constant name="TIMESTAMP_EXT" value="0x8E28" type="GLenum"/>
        <constant name="GPU_DISJOINT_EXT" value="0x8FBB" type="GLenum"/>
        <function name="queryCounterEXT" type="undefined">
            <param name="query" type="WebGLQuery"/>
            <param name="target" type="GLenum"/>
        </function>
        <accepts function="beginQuery" parameter="target">
            <token name="TIME_ELAPSED_EXT" value="0x88BF"/>
        </accepts>
        <accepts function="endQuery" parameter="target">
            <token name="TIME_ELAPSED_EXT" value="0x88BF"/>
        </accepts>
        <accepts function="getQuery" parameter="target">
            <token name="TIME_ELAPSED_EXT" value="0x88BF"/>
            <token name="TIMESTAMP_EXT" value="0x8E28"/>
        </accepts>
        <accepts function="getQuery" parameter="pname">
            <token name="CURRENT_QUERY" value="0x8865" returns="WebGLQuery?"/>
            <token name="QUERY_COUNTER_BITS_EXT" value="0x8864" returns="GLint"/>
        </accepts>
        <accepts function="getParameter" parameter="pname">
            <token name="TIMESTAMP_EXT" value="0x8E28" returns="GLuint64"/>
            <token name="GPU_DISJOINT_EXT" value="0x8FBB" returns="boolean"/>
        </accepts>
        <accepts function="queryCounterEXT" parameter="target">
            <token name="TIMESTAMP_EXT" value="0x8E28"/>
        </accepts>
        <error name="INVALID_OPERATION" value="0x0502" functions="queryCounterEXT"/>
        <revision date="2016-09-30"/>
        <revision date="2016-10-11"/>
        <revision date="2021-04-01"/>
        <revision date="2023-06-01"/>
    </extension>
    <extension name="EXT_float_blend" number="35" status="community" link="https://registry.khronos.org/webgl/extensions/EXT_float_blend/">
        <mirrors name="EXT_float_blend" link="http://www.khronos.org/registry/gles/extensions/EXT/EXT_float_blend.txt"/>
        <onVersion relation="api" version="1.0"/>
        <onExtension name="WEBGL_color_buffer_float"/>
        <onExtension name="EXT_color_buffer_float"/>
        <revision date="2015-04-13"/>
        <revision date="2017-01-03"/>
        <revision date="2019-02-01"/>
        <revision date="2019-03-15"/>
        <revision date="2019-08-27"/>
    </extension>
    <extension name="EXT_frag_depth" number="16" status="ratified" link="https://registry.khronos.org/webgl/extensions/EXT_frag_depth/">
        <mirrors name="EXT_frag_depth" link="http://www.khronos.org/registry/gles/extensions/EXT/EXT_frag_depth.txt"/>
        <onVersion relation="api" version="1.0"/>
        <onVersion relation="core" version="2.0" glsl="300 es"/>
        <glsl name="GL_EXT_frag_depth" stages="fragment">
            <builtin kind="output" name="gl_FragDepthEXT" type="float"/>
        </glsl>
        <revision date="2012-11-22"/>
        <revision date="2012-12-17"/>
        <revision date="2014-05-13"/>
        <revision date="2014-07-15"/>
        <revision date="2015-05-29"/>
    </extension>
    <extension name="EXT_polygon_offset_clamp" number="50" status="community" link="https://registry.khronos.org/webgl/extensions/EXT_polygon_offset_clamp/">
        <mirrors name="EXT_polygon_offset_clamp" link="https://www.khronos.org/registry/OpenGL/extensions/EXT/EXT_polygon_offset_clamp.txt"/>
        <onVersion relation="api" version="1.0"/>
        <constant name="POLYGON_OFFSET_CLAMP_EXT" value="0x8E1B" type="GLenum"/>
        <function name="polygonOffsetClampEXT" type="undefined">
            <param name="factor" type="GLfloat"/>
            <param name="units" type="GLfloat"/>
            <param name="clamp" type="GLfloat"/>
        </function>
        <accepts function="getParameter" parameter="pname">
            <token name="POLYGON_OFFSET_CLAMP_EXT" value="0x8E1B" returns="GLfloat"/>
        </accepts>
        <revision date="2023-01-26"/>
        <revision date="2023-02-09"/>
        <revision date="2023-11-06"/>
    </extension>
    <extension name="EXT_render_snorm" number="59" status="community" link="https://registry.khronos.org/webgl/extensions/EXT_render_snorm/">
        <mirrors name="EXT_render_snorm" link="https://www.khronos.org/registry/OpenGL/extensions/EXT/EXT_render_snorm.txt"/>
        <onVersion relation="api" version="2.0"/>
        <accepts function="renderbufferStorage" parameter="internalformat">
            <token name="R8_SNORM" value="0x8F94"/>
            <token name="RG8_SNORM" value="0x8F95"/>
            <token name="RGBA8_SNORM" value="0x8F97"/>
            <token name="R16_SNORM_EXT" value="0x8F98"/>
            <token name="RG16_SNORM_EXT" value="0x8F99"/>
            <token name="RGBA16_SNORM_EXT" value="0x8F9B"/>
        </accepts>
        <revision date="2023-06-01"/>
        <revision date="2024-04-18"/>
    </extension>
    <extension name="EXT_sRGB" number="17" status="community" link="https://registry.khronos.org/webgl/extensions/EXT_sRGB/">
        <mirrors name="EXT_sRGB" link="http://www.khronos.org/registry/gles/extensions/EXT/EXT_sRGB.txt"/>
        <onVersion relation="api" version="1.0"/>
        <onVersion relation="core" version="2.0"/>
        <constant name="SRGB_EXT" value="0x8C40" type="GLenum"/>
        <constant name="SRGB_ALPHA_EXT" value="0x8C42" type="GLenum"/>
        <constant name="SRGB8_ALPHA8_EXT" value="0x8C43" type="GLenum"/>
        <constant name="FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING_EXT" value="0x8210" type="GLenum"/>
        <accepts function="texImage2D" parameter="format">
            <token name="SRGB_EXT" value="0x8C40"/>
            <token name="SRGB_ALPHA_EXT" value="0x8C42"/>
        </accepts>
        <accepts function="texImage2D" parameter="internalformat">
            <token name="SRGB_EXT" value="0x8C40"/>
            <token name="SRGB_ALPHA_EXT" value="0x8C42"/>
        </accepts>
        <accepts function="texSubImage2D" parameter="format">
            <token name="SRGB_EXT" value="0x8C40"/>
            <token name="SRGB_ALPHA_EXT" value="0x8C42"/>
        </accepts>
        <accepts function="renderbufferStorage" parameter="internalformat">
            <token name="SRGB8_ALPHA8_EXT" value="0x8C43"/>
        </accepts>
        <accepts function="getFramebufferAttachmentParameter" parameter="pname">
            <token name="FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING_EXT" value="0x8210"/>
        </accepts>
        <revision date="2012-12-16"/>
        <revision date="2013-01-26"/>
        <revision date="2014-05-13"/>
        <revision date="2014-07-15"/>
        <revision date="2022-12-01"/>
    </extension>
    <extension name="EXT_shader_framebuffer_fetch" status="rejected" link="https://registry.khronos.org/webgl/extensions/rejected/EXT_shader_framebuffer_fetch/">
        <mirrors name="EXT_shader_framebuffer_fetch" link="http://www.khronos.org/registry/gles/extensions/EXT/EXT_shader_framebuffer_fetch.txt"/>
        <onVersion relation="api" version="1.0"/>
        <interface name="EXT_shader_framebuffer_fetch_non_coherent">
            <function name="FramebufferFetchBarrierEXT" type="undefined"/>
        </interface>
        <revision date="2020-05-22"/>
        <revision date="2022-02-01"/>
    </extension>
    <extension name="EXT_shader_texture_lod" number="27" status="ratified" link="https://registry.khronos.org/webgl/extensions/EXT_shader_texture_lod/">
        <mirrors name="EXT_shader_texture_lod" link="http://www.khronos.org/registry/gles/extensions/EXT/EXT_shader_texture_lod.txt"/>
        <onVersion relation="api" version="1.0"/>
        <onVersion relation="core" version="2.0" glsl="300 es"/>
        <glsl name="GL_EXT_shader_texture_lod" stages="fragment">
            <builtin kind="function" name="texture2DLodEXT" type="vec4">
                <takes type="sampler2D"/>
                <takes type="vec2"/>
                <takes type="float"/>
            </builtin>
            <builtin kind="function" name="texture2DProjLodEXT" type="vec4">
                <takes type="sampler2D"/>
                <takes type="vec3"/>
                <takes type="float"/>
            </builtin>
            <builtin kind="function" name="texture2DProjLodEXT" type="vec4">
                <takes type="sampler2D"/>
                <takes type="vec4"/>
                <takes type="float"/>
            </builtin>
            <builtin kind="function" name="textureCubeLodEXT" type="vec4">
                <takes type="samplerCube"/>
                <takes type="vec3"/>
                <takes type="float"/>
            </builtin>
            <builtin kind="function" name="texture2DGradEXT" type="vec4">
                <takes type="sampler2D"/>
                <takes type="vec2"/>
                <takes type="vec2"/>
                <takes type="vec2"/>
            </builtin>
            <builtin kind="function" name="texture2DProjGradEXT" type="vec4">
                <takes type="sampler2D"/>
                <takes type="vec3"/>
                <takes type="vec2"/>
                <takes type="vec2"/>
            </builtin>
            <builtin kind="function" name="texture2DProjGradEXT" type="vec4">
                <takes type="sampler2D"/>
                <takes type="vec4"/>
                <takes type="vec2"/>
                <takes type="vec2"/>
            </builtin>
            <builtin kind="function" name="textureCubeGradEXT" type="vec4">
                <takes type="samplerCube"/>
                <takes type="vec3"/>
                <takes type="vec3"/>
                <takes type="vec3"/>
            </builtin>
        </glsl>
        <revision date="2014-02-10"/>
        <revision date="2014-02-18"/>
        <revision date="2014-06-27"/>
        <revision date="2014-07-15"/>
        <revision date="2014-11-07"/>
        <revision date="2015-05-29"/>
    </extension>
    <extension name="EXT_texture_compression_bptc" number="38" status="community" link="https://registry.khronos.org/webgl/extensions/EXT_texture_compression_bptc/">
        <onVersion relation="api" version="1.0"/>
        <constant name="COMPRESSED_RGBA_BPTC_UNORM_EXT" value="0x8E8C" type="GLenum"/>
        <constant name="COMPRESSED_SRGB_ALPHA_BPTC_UNORM_EXT" value="0x8E8D" type="GLenum"/>
        <constant name="COMPRESSED_RGB_BPTC_SIGNED_FLOAT_EXT" value="0x8E8E" type="GLenum"/>
        <constant name="COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT_EXT" value="0x8E8F" type="GLenum"/>
        <accepts function="compressedTexImage2D" parameter="internalformat">
            <token name="COMPRESSED_RGBA_BPTC_UNORM_EXT" value="0x8E8C"/>
            <token name="COMPRESSED_SRGB_ALPHA_BPTC_UNORM_EXT" value="0x8E8D"/>
            <token name="COMPRESSED_RGB_BPTC_SIGNED_FLOAT_EXT" value="0x8E8E"/>
            <token name="COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT_EXT" value="0x8E8F"/>
        </accepts>
        <accepts function="compressedTexSubImage2D" parameter="format">
            <token name="COMPRESSED_RGBA_BPTC_UNORM_EXT" value="0x8E8C"/>
            <token name="COMPRESSED_SRGB_ALPHA_BPTC_UNORM_EXT" value="0x8E8D"/>
            <token name="COMPRESSED_RGB_BPTC_SIGNED_FLOAT_EXT" value="0x8E8E"/>
            <token name="COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT_EXT" value="0x8E8F"/>
        </accepts>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexImage2D compressedTexSubImage2D"/>
        <error name="INVALID_OPERATION" value="0x0502" functions="compressedTexImage2D compressedTexSubImage2D"/>
        <format name="COMPRESSED_RGBA_BPTC_UNORM_EXT" size="ceil(width / 4) * ceil(height / 4) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="shifted-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_SRGB_ALPHA_BPTC_UNORM_EXT" size="ceil(width / 4) * ceil(height / 4) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="shifted-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RGB_BPTC_SIGNED_FLOAT_EXT" size="ceil(width / 4) * ceil(height / 4) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="shifted-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT_EXT" size="ceil(width / 4) * ceil(height / 4) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="shifted-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <revision date="2018-09-14"/>
        <revision date="2018-09-18"/>
        <revision date="2018-09-26"/>
        <revision date="2018-11-05"/>
        <revision date="2020-06-25"/>
        <revision date="2020-07-07"/>
    </extension>
    <extension name="EXT_texture_compression_rgtc" number="39" status="community" link="https://registry.khronos.org/webgl/extensions/EXT_texture_compression_rgtc/">
        <onVersion relation="api" version="1.0"/>
        <constant name="COMPRESSED_RED_RGTC1_EXT" value="0x8DBB" type="GLenum"/>
        <constant name="COMPRESSED_SIGNED_RED_RGTC1_EXT" value="0x8DBC" type="GLenum"/>
        <constant name="COMPRESSED_RED_GREEN_RGTC2_EXT" value="0x8DBD" type="GLenum"/>
        <constant name="COMPRESSED_SIGNED_RED_GREEN_RGTC2_EXT" value="0x8DBE" type="GLenum"/>
        <accepts function="compressedTexImage2D" parameter="internalformat">
            <token name="COMPRESSED_RED_RGTC1_EXT" value="0x8DBB"/>
            <token name="COMPRESSED_SIGNED_RED_RGTC1_EXT" value="0x8DBC"/>
            <token name="COMPRESSED_RED_GREEN_RGTC2_EXT" value="0x8DBD"/>
            <token name="COMPRESSED_SIGNED_RED_GREEN_RGTC2_EXT" value="0x8DBE"/>
        </accepts>
        <accepts function="compressedTexSubImage2D" parameter="format">
            <token name="COMPRESSED_RED_RGTC1_EXT" value="0x8DBB"/>
            <token name="COMPRESSED_SIGNED_RED_RGTC1_EXT" value="0x8DBC"/>
            <token name="COMPRESSED_RED_GREEN_RGTC2_EXT" value="0x8DBD"/>
            <token name="COMPRESSED_SIGNED_RED_GREEN_RGTC2_EXT" value="0x8DBE"/>
        </accepts>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexImage2D compressedTexSubImage2D"/>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexImage2D compressedTexSubImage2D"/>
        <error name="INVALID_OPERATION" value="0x0502" functions="compressedTexImage2D compressedTexSubImage2D"/>
        <format name="COMPRESSED_RED_RGTC1_EXT" size="ceil(width / 4) * ceil(height / 4) * 8">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="shifted-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_SIGNED_RED_RGTC1_EXT" size="ceil(width / 4) * ceil(height / 4) * 8">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="shifted-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RED_GREEN_RGTC2_EXT" size="ceil(width / 4) * ceil(height / 4) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="shifted-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_SIGNED_RED_GREEN_RGTC2_EXT" size="ceil(width / 4) * ceil(height / 4) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="shifted-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <revision date="2018-09-26"/>
        <revision date="2018-09-26"/>
        <revision date="2018-11-05"/>
        <revision date="2020-06-25"/>
        <revision date="2020-07-07"/>
    </extension>
    <extension name="EXT_texture_filter_anisotropic" number="11" status="ratified" link="https://registry.khronos.org/webgl/extensions/EXT_texture_filter_anisotropic/">
        <mirrors name="EXT_texture_filter_anisotropic" link="http://www.khronos.org/registry/gles/extensions/EXT/EXT_texture_filter_anisotropic.txt"/>
        <onVersion relation="api" version="1.0"/>
        <constant name="TEXTURE_MAX_ANISOTROPY_EXT" value="0x84FE" type="GLenum"/>
        <constant name="MAX_TEXTURE_MAX_ANISOTROPY_EXT" value="0x84FF" type="GLenum"/>
        <accepts function="getTexParameter" parameter="pname">
            <token name="TEXTURE_MAX_ANISOTROPY_EXT" value="0x84FE"/>
        </accepts>
        <accepts function="texParameterf" parameter="pname">
            <token name="TEXTURE_MAX_ANISOTROPY_EXT" value="0x84FE"/>
        </accepts>
        <accepts function="texParameteri" parameter="pname">
            <token name="TEXTURE_MAX_ANISOTROPY_EXT" value="0x84FE"/>
        </accepts>
        <accepts function="getSamplerParameter" parameter="pname">
            <token name="TEXTURE_MAX_ANISOTROPY_EXT" value="0x84FE"/>
        </accepts>
        <accepts function="samplerParameterf" parameter="pname">
            <token name="TEXTURE_MAX_ANISOTROPY_EXT" value="0x84FE"/>
        </accepts>
        <accepts function="samplerParameteri" parameter="pname">
            <token name="TEXTURE_MAX_ANISOTROPY_EXT" value="0x84FE"/>
        </accepts>
        <accepts function="getParameter" parameter="pname">
            <token name="MAX_TEXTURE_MAX_ANISOTROPY_EXT" value="0x84FF"/>
        </accepts>
        <revision date="2012-01-27"/>
        <revision date="2012-02-24"/>
        <revision date="2012-07-19"/>
        <revision date="2013-05-15"/>
        <revision date="2014-07-15"/>
        <revision date="2025-03-20"/>
    </extension>
    <extension name="EXT_texture_mirror_clamp_to_edge" number="62" status="community" link="https://registry.khronos.org/webgl/extensions/EXT_texture_mirror_clamp_to_edge/">
        <mirrors name="EXT_texture_mirror_clamp_to_edge" link="https://www.khronos.org/registry/OpenGL/extensions/EXT/EXT_texture_mirror_clamp_to_edge.txt"/>
        <onVersion relation="api" version="1.0"/>
        <constant name="MIRROR_CLAMP_TO_EDGE_EXT" value="0x8743" type="GLenum"/>
        <accepts function="texParameterf" parameter="param">
            <token name="MIRROR_CLAMP_TO_EDGE_EXT" value="0x8743"/>
        </accepts>
        <accepts function="texParameteri" parameter="param">
            <token name="MIRROR_CLAMP_TO_EDGE_EXT" value="0x8743"/>
        </accepts>
        <accepts function="samplerParameterf" parameter="param">
            <token name="MIRROR_CLAMP_TO_EDGE_EXT" value="0x8743"/>
        </accepts>
        <accepts function="samplerParameteri" parameter="param">
            <token name="MIRROR_CLAMP_TO_EDGE_EXT" value="0x8743"/>
        </accepts>
        <revision date="2023-06-01"/>
        <revision date="2024-01-25"/>
    </extension>
    <extension name="EXT_texture_norm16" number="44" status="community" link="https://registry.khronos.org/webgl/extensions/EXT_texture_norm16/">
        <mirrors name="EXT_texture_norm16" link="https://www.khronos.org/registry/OpenGL/extensions/EXT/EXT_texture_norm16.txt"/>
        <onVersion relation="api" version="2.0"/>
        <constant name="R16_EXT" value="0x822A" type="GLenum"/>
        <constant name="RG16_EXT" value="0x822C" type="GLenum"/>
        <constant name="RGB16_EXT" value="0x8054" type="GLenum"/>
        <constant name="RGBA16_EXT" value="0x805B" type="GLenum"/>
        <constant name="R16_SNORM_EXT" value="0x8F98" type="GLenum"/>
        <constant name="RG16_SNORM_EXT" value="0x8F99" type="GLenum"/>
        <constant name="RGB16_SNORM_EXT" value="0x8F9A" type="GLenum"/>
        <constant name="RGBA16_SNORM_EXT" value="0x8F9B" type="GLenum"/>
        <accepts function="renderbufferStorage" parameter="internalformat">
            <token name="R16_EXT" value="0x822A"/>
            <token name="RG16_EXT" value="0x822C"/>
            <token name="RGBA16_EXT" value="0x805B"/>
        </accepts>
        <revision date="2019-03-27"/>
        <revision date="2019-09-25"/>
        <revision date="2020-08-10"/>
        <revision date="2020-08-13"/>
        <revision date="2020-12-03"/>
        <revision date="2022-06-08"/>
    </extension>
    <extension name="EXT_texture_norm16_dom_source" status="proposal" link="https://registry.khronos.org/webgl/extensions/proposals/EXT_texture_norm16_dom_source/">
        <onVersion relation="api" version="2.0"/>
        <onExtension name="EXT_texture_norm16" required="true"/>
        <revision date="2020-12-03"/>
    </extension>
    <extension name="EXT_texture_storage" status="rejected" link="https://registry.khronos.org/webgl/extensions/rejected/EXT_texture_storage/">
        <mirrors name="EXT_texture_storage" link="http://www.khronos.org/registry/gles/extensions/EXT/EXT_texture_storage.txt"/>
        <onVersion relation="api" version="1.0"/>
        <onVersion relation="core" version="2.0"/>
        <constant name="TEXTURE_IMMUTABLE_FORMAT_EXT" value="0x912F" type="GLenum"/>
        <function name="texStorage2DEXT" type="undefined">
            <param name="target" type="GLenum"/>
            <param name="levels" type="GLsizei"/>
            <param name="internalformat" type="GLenum"/>
            <param name="width" type="GLsizei"/>
            <param name="height" type="GLsizei"/>
        </function>
        <error name="INVALID_OPERATION" value="0x0502" functions="texImage2D compressedTexImage2D copyTexImage2D texStorage2DEXT"/>
        <revision date="2015-09-16"/>
        <revision date="2017-01-11"/>
    </extension>
    <extension name="KHR_parallel_shader_compile" number="37" status="community" link="https://registry.khronos.org/webgl/extensions/KHR_parallel_shader_compile/">
        <mirrors name="KHR_parallel_shader_compile" link="https://www.khronos.org/registry/OpenGL/extensions/KHR/KHR_parallel_shader_compile.txt"/>
        <onVersion relation="api" version="1.0"/>
        <constant name="COMPLETION_STATUS_KHR" value="0x91B1" type="GLenum"/>
        <revision date="2018-08-07"/>
        <revision date="2018-09-14"/>
        <revision date="2019-01-30"/>
        <revision date="2019-04-23"/>
        <revision date="2019-05-10"/>
        <revision date="2020-11-24"/>
    </extension>
    <extension name="NV_shader_noperspective_interpolation" number="55" status="community" link="https://registry.khronos.org/webgl/extensions/NV_shader_noperspective_interpolation/">
        <mirrors name="NV_shader_noperspective_interpolation" link="https://www.khronos.org/registry/OpenGL/extensions/NV/NV_shader_noperspective_interpolation.txt"/>
        <onVersion relation="api" version="2.0"/>
        <glsl name="GL_NV_shader_noperspective_interpolation" stages="vertex fragment"/>
        <revision date="2023-06-01"/>
        <revision date="2024-01-11"/>
    </extension>
    <extension name="OES_depth24" status="rejected" link="https://registry.khronos.org/webgl/extensions/rejected/OES_depth24/">
        <mirrors name="OES_depth24" link="https://www.khronos.org/registry/gles/extensions/OES/OES_depth24.txt"/>
        <onVersion relation="api" version="1.0"/>
        <onVersion relation="core" version="2.0"/>
        <constant name="DEPTH_COMPONENT24_OES" value="0x81A6" type="GLenum"/>
        <revision date="2015-01-26"/>
        <revision date="2015-02-05"/>
    </extension>
    <extension name="OES_draw_buffers_indexed" number="45" status="community" link="https://registry.khronos.org/webgl/extensions/OES_draw_buffers_indexed/">
        <mirrors name="OES_draw_buffers_indexed" link="https://www.khronos.org/registry/OpenGL/extensions/OES/OES_draw_buffers_indexed.txt"/>
        <onVersion relation="api" version="2.0"/>
        <function name="enableiOES" type="undefined">
            <param name="target" type="GLenum"/>
            <param name="index" type="GLuint"/>
        </function>
        <function name="disableiOES" type="undefined">
            <param name="target" type="GLenum"/>
            <param name="index" type="GLuint"/>
        </function>
        <function name="blendEquationiOES" type="undefined">
            <param name="buf" type="GLuint"/>
            <param name="mode" type="GLenum"/>
        </function>
        <function name="blendEquationSeparateiOES" type="undefined">
            <param name="buf" type="GLuint"/>
            <param name="modeRGB" type="GLenum"/>
            <param name="modeAlpha" type="GLenum"/>
        </function>
        <function name="blendFunciOES" type="undefined">
            <param name="buf" type="GLuint"/>
            <param name="src" type="GLenum"/>
            <param name="dst" type="GLenum"/>
        </function>
        <function name="blendFuncSeparateiOES" type="undefined">
            <param name="buf" type="GLuint"/>
            <param name="srcRGB" type="GLenum"/>
            <param name="dstRGB" type="GLenum"/>
            <param name="srcAlpha" type="GLenum"/>
            <param name="dstAlpha" type="GLenum"/>
        </function>
        <function name="colorMaskiOES" type="undefined">
            <param name="buf" type="GLuint"/>
            <param name="r" type="GLboolean"/>
            <param name="g" type="GLboolean"/>
            <param name="b" type="GLboolean"/>
            <param name="a" type="GLboolean"/>
        </function>
        <accepts function="getIndexedParameter" parameter="target">
            <token name="BLEND_EQUATION_RGB" value="0x8009" returns="GLenum"/>
            <token name="BLEND_EQUATION_ALPHA" value="0x883D" returns="GLenum"/>
            <token name="BLEND_SRC_RGB" value="0x80C9" returns="GLenum"/>
            <token name="BLEND_SRC_ALPHA" value="0x80CB" returns="GLenum"/>
            <token name="BLEND_DST_RGB" value="0x80C8" returns="GLenum"/>
            <token name="BLEND_DST_ALPHA" value="0x80CA" returns="GLenum"/>
            <token name="COLOR_WRITEMASK" value="0x0C23" returns="sequence&lt;GLboolean&gt;"/>
        </accepts>
        <accepts function="enableiOES" parameter="target">
            <token name="BLEND" value="0x0BE2"/>
        </accepts>
        <accepts function="disableiOES" parameter="target">
            <token name="BLEND" value="0x0BE2"/>
        </accepts>
        <error name="INVALID_OPERATION" value="0x0502"/>
        <revision date="2019-01-24"/>
        <revision date="2019-01-30"/>
        <revision date="2019-09-25"/>
        <revision date="2020-03-05"/>
        <revision date="2020-06-25"/>
        <revision date="2021-11-04"/>
    </extension>
    <extension name="OES_element_index_uint" number="10" status="ratified" link="https://registry.khronos.org/webgl/extensions/OES_element_index_uint/">
        <mirrors name="OES_element_index_uint" link="http://www.khronos.org/registry/gles/extensions/OES/OES_element_index_uint.txt"/>
        <onVersion relation="api" version="1.0"/>
        <onVersion relation="core" version="2.0"/>
        <accepts function="drawElements" parameter="type">
            <token name="UNSIGNED_INT" value="0x1405"/>
        </accepts>
        <revision date="2012-01-24"/>
        <revision date="2012-01-27"/>
        <revision date="2012-02-24"/>
        <revision date="2012-10-16"/>
        <revision date="2013-05-15"/>
        <revision date="2014-07-15"/>
    </extension>
    <extension name="OES_fbo_render_mipmap" number="28" status="community" link="https://registry.khronos.org/webgl/extensions/OES_fbo_render_mipmap/">
        <mirrors name="OES_fbo_render_mipmap" link="https://www.khronos.org/registry/gles/extensions/OES/OES_fbo_render_mipmap.txt"/>
        <onVersion relation="api" version="1.0"/>
        <onVersion relation="core" version="2.0"/>
        <revision date="2015-01-26"/>
        <revision date="2015-01-31"/>
        <revision date="2019-09-25"/>
    </extension>
    <extension name="OES_sample_variables" number="56" status="community" link="https://registry.khronos.org/webgl/extensions/OES_sample_variables/">
        <mirrors name="OES_sample_variables" link="https://www.khronos.org/registry/OpenGL/extensions/OES/OES_sample_variables.txt"/>
        <onVersion relation="api" version="2.0"/>
        <glsl name="GL_OES_sample_variables" stages="fragment">
            <builtin kind="constant" name="gl_MaxSamples" type="int"/>
            <builtin kind="uniform" name="gl_NumSamples" type="int"/>
            <builtin kind="input" name="gl_SampleMaskIn[]" type="int"/>
            <builtin kind="input" name="gl_SampleID" type="int"/>
            <builtin kind="input" name="gl_SamplePosition" type="vec2"/>
            <builtin kind="output" name="gl_SampleMask[]" type="int"/>
        </glsl>
        <revision date="2023-06-01"/>
        <revision date="2024-04-18"/>
    </extension>
    <extension name="OES_shader_multisample_interpolation" number="57" status="community" link="https://registry.khronos.org/webgl/extensions/OES_shader_multisample_interpolation/">
        <mirrors name="OES_shader_multisample_interpolation" link="https://www.khronos.org/registry/OpenGL/extensions/OES/OES_shader_multisample_interpolation.txt"/>
        <onVersion relation="api" version="2.0"/>
        <glsl name="OES_shader_multisample_interpolation">
            <builtin kind="function" name="interpolateAtCentroid" type="genType">
                <takes type="genType"/>
            </builtin>
            <builtin kind="function" name="interpolateAtSample" type="genType">
                <takes type="genType"/>
                <takes type="int"/>
            </builtin>
            <builtin kind="function" name="interpolateAtOffset" type="genType">
                <takes type="genType"/>
                <takes type="vec2"/>
            </builtin>
        </glsl>
        <constant name="MIN_FRAGMENT_INTERPOLATION_OFFSET_OES" value="0x8E5B" type="GLenum"/>
        <constant name="MAX_FRAGMENT_INTERPOLATION_OFFSET_OES" value="0x8E5C" type="GLenum"/>
        <constant name="FRAGMENT_INTERPOLATION_OFFSET_BITS_OES" value="0x8E5D" type="GLenum"/>
        <accepts function="getParameter" parameter="pname">
            <token name="MIN_FRAGMENT_INTERPOLATION_OFFSET_OES" value="0x8E5B" returns="GLfloat"/>
            <token name="MAX_FRAGMENT_INTERPOLATION_OFFSET_OES" value="0x8E5C" returns="GLfloat"/>
            <token name="FRAGMENT_INTERPOLATION_OFFSET_BITS_OES" value="0x8E5D" returns="GLint"/>
        </accepts>
        <revision date="2023-06-01"/>
        <revision date="2024-04-18"/>
    </extension>
    <extension name="OES_standard_derivatives" number="4" status="ratified" link="https://registry.khronos.org/webgl/extensions/OES_standard_derivatives/">
        <mirrors name="OES_standard_derivatives" link="http://www.khronos.org/registry/gles/extensions/OES/OES_standard_derivatives.txt"/>
        <onVersion relation="api" version="1.0"/>
        <onVersion relation="core" version="2.0" glsl="300 es"/>
        <glsl name="GL_OES_standard_derivatives" stages="fragment">
            <builtin kind="function" name="dFdx" type="genType">
                <takes type="genType"/>
            </builtin>
            <builtin kind="function" name="dFdy" type="genType">
                <takes type="genType"/>
            </builtin>
            <builtin kind="function" name="fwidth" type="genType">
                <takes type="genType"/>
            </builtin>
        </glsl>
        <constant name="FRAGMENT_SHADER_DERIVATIVE_HINT_OES" value="0x8B8B" type="GLenum"/>
        <accepts function="hint" parameter="target">
            <token name="FRAGMENT_SHADER_DERIVATIVE_HINT_OES" value="0x8B8B"/>
        </accepts>
        <accepts function="getParameter" parameter="pname">
            <token name="FRAGMENT_SHADER_DERIVATIVE_HINT_OES" value="0x8B8B"/>
        </accepts>
        <revision date="2010-01-13"/>
        <revision date="2011-12-07"/>
        <revision date="2012-01-03"/>
        <revision date="2013-05-15"/>
        <revision date="2014-07-15"/>
    </extension>
    <extension name="OES_texture_float" number="1" status="ratified" link="https://registry.khronos.org/webgl/extensions/OES_texture_float/">
        <mirrors name="OES_texture_float" link="http://www.khronos.org/registry/gles/extensions/OES/OES_texture_float.txt"/>
        <onVersion relation="api" version="1.0"/>
        <onVersion relation="removed" version="2.0"/>
        <revision date="2010-11-29"/>
        <revision date="2010-12-13"/>
        <revision date="2011-09-12"/>
        <revision date="2012-01-03"/>
        <revision date="2012-12-04"/>
        <revision date="2013-05-15"/>
        <revision date="2014-07-15"/>
        <revision date="2014-09-11"/>
        <revision date="2017-09-14"/>
    </extension>
    <extension name="OES_texture_float_linear" number="20" status="ratified" link="https://registry.khronos.org/webgl/extensions/OES_texture_float_linear/">
        <mirrors name="OES_texture_float_linear" link="http://www.khronos.org/registry/gles/extensions/OES/OES_texture_float_linear.txt"/>
        <onVersion relation="api" version="1.0"/>
        <revision date="2013-02-20"/>
        <revision date="2013-03-11"/>
        <revision date="2013-08-06"/>
        <revision date="2014-07-15"/>
        <revision date="2014-08-08"/>
    </extension>
    <extension name="OES_texture_half_float" number="2" status="ratified" link="https://registry.khronos.org/webgl/extensions/OES_texture_half_float/">
        <mirrors name="OES_texture_half_float" link="http://www.khronos.org/registry/gles/extensions/OES/OES_texture_float.txt"/>
        <onVersion relation="api" version="1.0"/>
        <onVersion relation="removed" version="2.0"/>
        <constant name="HALF_FLOAT_OES" value="0x8D61" type="GLenum"/>
        <accepts function="texImage2D" parameter="type">
            <token name="HALF_FLOAT_OES" value="0x8D61"/>
        </accepts>
        <accepts function="texSubImage2D" parameter="type">
            <token name="HALF_FLOAT_OES" value="0x8D61"/>
        </accepts>
        <revision date="2010-11-29"/>
        <revision date="2011-09-12"/>
        <revision date="2012-01-03"/>
        <revision date="2012-12-04"/>
        <revision date="2013-05-15"/>
        <revision date="2014-02-12"/>
        <revision date="2014-07-15"/>
        <revision date="2014-09-11"/>
        <revision date="2017-09-14"/>
    </extension>
    <extension name="OES_texture_half_float_linear" number="21" status="ratified" link="https://registry.khronos.org/webgl/extensions/OES_texture_half_float_linear/">
        <mirrors name="OES_texture_half_float_linear" link="http://www.khronos.org/registry/gles/extensions/OES/OES_texture_float_linear.txt"/>
        <onVersion relation="api" version="1.0"/>
        <onVersion relation="removed" version="2.0"/>
        <revision date="2013-02-20"/>
        <revision date="2013-03-11"/>
        <revision date="2013-08-06"/>
        <revision date="2014-07-15"/>
        <revision date="2014-08-08"/>
    </extension>
    <extension name="OES_vertex_array_object" number="5" status="ratified" link="https://registry.khronos.org/webgl/extensions/OES_vertex_array_object/">
        <mirrors name="OES_vertex_array_object" link="http://www.khronos.org/registry/gles/extensions/OES/OES_vertex_array_object.txt"/>
        <onVersion relation="api" version="1.0"/>
        <onVersion relation="core" version="2.0"/>
        <constant name="VERTEX_ARRAY_BINDING_OES" value="0x85B5" type="GLenum"/>
        <function name="createVertexArrayOES" type="WebGLVertexArrayObjectOES"/>
        <function name="deleteVertexArrayOES" type="undefined">
            <param name="arrayObject" type="WebGLVertexArrayObjectOES" nullable="true"/>
        </function>
        <function name="isVertexArrayOES" type="GLboolean">
            <param name="arrayObject" type="WebGLVertexArrayObjectOES" nullable="true"/>
        </function>
        <function name="bindVertexArrayOES" type="undefined">
            <param name="arrayObject" type="WebGLVertexArrayObjectOES" nullable="true"/>
        </function>
        <interface name="WebGLVertexArrayObjectOES" extends="WebGLObject"/>
        <error name="INVALID_OPERATION" value="0x0502" functions="deleteVertexArrayOES"/>
        <error name="INVALID_OPERATION" value="0x0502" functions="bindVertexArrayOES"/>
        <revision date="2011-01-27"/>
        <revision date="2011-11-12"/>
        <revision date="2011-12-06"/>
        <revision date="2011-12-07"/>
        <revision date="2012-01-03"/>
        <revision date="2012-09-24"/>
        <revision date="2012-10-16"/>
        <revision date="2013-05-08"/>
        <revision date="2013-05-14"/>
        <revision date="2013-05-15"/>
        <revision date="2014-07-15"/>
        <revision date="2022-07-09"/>
        <revision date="2024-04-19"/>
    </extension>
    <extension name="OVR_multiview2" number="36" status="community" link="https://registry.khronos.org/webgl/extensions/OVR_multiview2/">
        <mirrors name="OVR_multiview2" link="https://www.opengl.org/registry/specs/OVR/multiview2.txt"/>
        <onVersion relation="api" version="2.0"/>
        <constant name="FRAMEBUFFER_ATTACHMENT_TEXTURE_NUM_VIEWS_OVR" value="0x9630" type="GLenum"/>
        <constant name="FRAMEBUFFER_ATTACHMENT_TEXTURE_BASE_VIEW_INDEX_OVR" value="0x9632" type="GLenum"/>
        <constant name="MAX_VIEWS_OVR" value="0x9631" type="GLenum"/>
        <constant name="FRAMEBUFFER_INCOMPLETE_VIEW_TARGETS_OVR" value="0x9633" type="GLenum"/>
        <function name="framebufferTextureMultiviewOVR" type="undefined">
            <param name="target" type="GLenum"/>
            <param name="attachment" type="GLenum"/>
            <param name="texture" type="WebGLTexture" nullable="true"/>
            <param name="level" type="GLint"/>
            <param name="baseViewIndex" type="GLint"/>
            <param name="numViews" type="GLsizei"/>
        </function>
        <accepts function="getParameter" parameter="pname">
            <token name="MAX_VIEWS_OVR" value="0x9631" returns="GLint"/>
        </accepts>
        <accepts function="getFramebufferAttachmentParameter" parameter="pname">
            <token name="FRAMEBUFFER_ATTACHMENT_TEXTURE_NUM_VIEWS_OVR" value="0x9630" returns="GLsizei"/>
            <token name="FRAMEBUFFER_ATTACHMENT_TEXTURE_BASE_VIEW_INDEX_OVR" value="0x9632" returns="GLint"/>
        </accepts>
        <error name="INVALID_OPERATION" value="0x0502" functions="framebufferTextureMultiviewOVR"/>
        <error name="INVALID_VALUE" value="0x0501" functions="framebufferTextureMultiviewOVR"/>
        <error name="INVALID_FRAMEBUFFER_OPERATION" value="0x0506" functions="blitFramebuffer readPixels copyTexImage2D copyTexSubImage2D copyTexSubImage3D"/>
        <error name="INVALID_OPERATION" value="0x0502"/>
        <error name="INVALID_OPERATION" value="0x0502"/>
        <error name="INVALID_OPERATION" value="0x0502"/>
        <error name="INVALID_OPERATION" value="0x0502" functions="clear"/>
        <revision date="2016-11-11"/>
        <revision date="2016-11-25"/>
        <revision date="2016-12-21"/>
        <revision date="2017-01-12"/>
        <revision date="2017-03-10"/>
        <revision date="2017-05-19"/>
        <revision date="2017-05-23"/>
        <revision date="2017-07-21"/>
        <revision date="2017-08-08"/>
        <revision date="2017-08-17"/>
        <revision date="2017-10-26"/>
        <revision date="2018-01-03"/>
        <revision date="2018-07-26"/>
        <revision date="2019-03-06"/>
        <revision date="2019-04-25"/>
        <revision date="2019-07-24"/>
        <revision date="2019-11-26"/>
    </extension>
    <extension name="WEBGL_blend_equation_advanced_coherent" number="42" status="draft" link="https://registry.khronos.org/webgl/extensions/WEBGL_blend_equation_advanced_coherent/">
        <mirrors name="KHR_blend_equation_advanced_coherent" link="https://www.opengl.org/registry/specs/KHR/blend_equation_advanced.txt"/>
        <onVersion relation="api" version="1.0"/>
        <constant name="MULTIPLY" value="0x9294" type="GLenum"/>
        <constant name="SCREEN" value="0x9295" type="GLenum"/>
        <constant name="OVERLAY" value="0x9296" type="GLenum"/>
        <constant name="DARKEN" value="0x9297" type="GLenum"/>
        <constant name="LIGHTEN" value="0x9298" type="GLenum"/>
        <constant name="COLORDODGE" value="0x9299" type="GLenum"/>
        <constant name="COLORBURN" value="0x929A" type="GLenum"/>
        <constant name="HARDLIGHT" value="0x929B" type="GLenum"/>
        <constant name="SOFTLIGHT" value="0x929C" type="GLenum"/>
        <constant name="DIFFERENCE" value="0x929E" type="GLenum"/>
        <constant name="EXCLUSION" value="0x92A0" type="GLenum"/>
        <constant name="HSL_HUE" value="0x92AD" type="GLenum"/>
        <constant name="HSL_SATURATION" value="0x92AE" type="GLenum"/>
        <constant name="HSL_COLOR" value="0x92AF" type="GLenum"/>
        <constant name="HSL_LUMINOSITY" value="0x92B0" type="GLenum"/>
        <accepts function="blendEquation" parameter="mode">
            <token name="MULTIPLY" value="0x9294"/>
            <token name="SCREEN" value="0x9295"/>
            <token name="OVERLAY" value="0x9296"/>
            <token name="DARKEN" value="0x9297"/>
            <token name="LIGHTEN" value="0x9298"/>
            <token name="COLORDODGE" value="0x9299"/>
            <token name="COLORBURN" value="0x929A"/>
            <token name="HARDLIGHT" value="0x929B"/>
            <token name="SOFTLIGHT" value="0x929C"/>
            <token name="DIFFERENCE" value="0x929E"/>
            <token name="EXCLUSION" value="0x92A0"/>
            <token name="HSL_HUE" value="0x92AD"/>
            <token name="HSL_SATURATION" value="0x92AE"/>
            <token name="HSL_COLOR" value="0x92AF"/>
            <token name="HSL_LUMINOSITY" value="0x92B0"/>
        </accepts>
        <revision date="2015-05-26"/>
        <revision date="2018-08-21"/>
        <revision date="2018-08-23"/>
        <revision date="2018-09-13"/>
        <revision date="2019-09-25"/>
    </extension>
    <extension name="WEBGL_blend_func_extended" number="58" status="community" link="https://registry.khronos.org/webgl/extensions/WEBGL_blend_func_extended/">
        <mirrors name="EXT_blend_func_extended" link="https://www.khronos.org/registry/OpenGL/extensions/EXT/EXT_blend_func_extended.txt"/>
        <onVersion relation="api" version="1.0"/>
        <glsl name="GL_EXT_blend_func_extended" stages="fragment">
            <builtin kind="constant" name="gl_MaxDualSourceDrawBuffersEXT" type="int"/>
        </glsl>
        <constant name="SRC1_COLOR_WEBGL" value="0x88F9" type="GLenum"/>
        <constant name="SRC1_ALPHA_WEBGL" value="0x8589" type="GLenum"/>
        <constant name="ONE_MINUS_SRC1_COLOR_WEBGL" value="0x88FA" type="GLenum"/>
        <constant name="ONE_MINUS_SRC1_ALPHA_WEBGL" value="0x88FB" type="GLenum"/>
        <constant name="MAX_DUAL_SOURCE_DRAW_BUFFERS_WEBGL" value="0x88FC" type="GLenum"/>
        <accepts function="blendFunc" parameter="sfactor">
            <token name="SRC1_COLOR_WEBGL" value="0x88F9"/>
            <token name="SRC1_ALPHA_WEBGL" value="0x8589"/>
            <token name="ONE_MINUS_SRC1_COLOR_WEBGL" value="0x88FA"/>
            <token name="ONE_MINUS_SRC1_ALPHA_WEBGL" value="0x88FB"/>
        </accepts>
        <accepts function="blendFunc" parameter="dfactor">
            <token name="SRC1_COLOR_WEBGL" value="0x88F9"/>
            <token name="SRC1_ALPHA_WEBGL" value="0x8589"/>
            <token name="ONE_MINUS_SRC1_COLOR_WEBGL" value="0x88FA"/>
            <token name="ONE_MINUS_SRC1_ALPHA_WEBGL" value="0x88FB"/>
            <token name="SRC_ALPHA_SATURATE" value="0x0308"/>
        </accepts>
        <accepts function="blendFuncSeparate" parameter="srcRGB">
            <token name="SRC1_COLOR_WEBGL" value="0x88F9"/>
            <token name="SRC1_ALPHA_WEBGL" value="0x8589"/>
            <token name="ONE_MINUS_SRC1_COLOR_WEBGL" value="0x88FA"/>
            <token name="ONE_MINUS_SRC1_ALPHA_WEBGL" value="0x88FB"/>
        </accepts>
        <accepts function="blendFuncSeparate" parameter="dstRGB">
            <token name="SRC1_COLOR_WEBGL" value="0x88F9"/>
            <token name="SRC1_ALPHA_WEBGL" value="0x8589"/>
            <token name="ONE_MINUS_SRC1_COLOR_WEBGL" value="0x88FA"/>
            <token name="ONE_MINUS_SRC1_ALPHA_WEBGL" value="0x88FB"/>
            <token name="SRC_ALPHA_SATURATE" value="0x0308"/>
        </accepts>
        <accepts function="blendFuncSeparate" parameter="srcAlpha">
            <token name="SRC1_COLOR_WEBGL" value="0x88F9"/>
            <token name="SRC1_ALPHA_WEBGL" value="0x8589"/>
            <token name="ONE_MINUS_SRC1_COLOR_WEBGL" value="0x88FA"/>
            <token name="ONE_MINUS_SRC1_ALPHA_WEBGL" value="0x88FB"/>
        </accepts>
        <accepts function="blendFuncSeparate" parameter="dstAlpha">
            <token name="SRC1_COLOR_WEBGL" value="0x88F9"/>
            <token name="SRC1_ALPHA_WEBGL" value="0x8589"/>
            <token name="ONE_MINUS_SRC1_COLOR_WEBGL" value="0x88FA"/>
            <token name="ONE_MINUS_SRC1_ALPHA_WEBGL" value="0x88FB"/>
            <token name="SRC_ALPHA_SATURATE" value="0x0308"/>
        </accepts>
        <accepts function="blendFunciOES" parameter="src">
            <token name="SRC1_COLOR_WEBGL" value="0x88F9"/>
            <token name="SRC1_ALPHA_WEBGL" value="0x8589"/>
            <token name="ONE_MINUS_SRC1_COLOR_WEBGL" value="0x88FA"/>
            <token name="ONE_MINUS_SRC1_ALPHA_WEBGL" value="0x88FB"/>
        </accepts>
        <accepts function="blendFunciOES" parameter="dst">
            <token name="SRC1_COLOR_WEBGL" value="0x88F9"/>
            <token name="SRC1_ALPHA_WEBGL" value="0x8589"/>
            <token name="ONE_MINUS_SRC1_COLOR_WEBGL" value="0x88FA"/>
            <token name="ONE_MINUS_SRC1_ALPHA_WEBGL" value="0x88FB"/>
        </accepts>
        <accepts function="blendFuncSeparateiOES" parameter="srcRGB">
            <token name="SRC1_COLOR_WEBGL" value="0x88F9"/>
            <token name="SRC1_ALPHA_WEBGL" value="0x8589"/>
            <token name="ONE_MINUS_SRC1_COLOR_WEBGL" value="0x88FA"/>
            <token name="ONE_MINUS_SRC1_ALPHA_WEBGL" value="0x88FB"/>
        </accepts>
        <accepts function="blendFuncSeparateiOES" parameter="dstRGB">
            <token name="SRC1_COLOR_WEBGL" value="0x88F9"/>
            <token name="SRC1_ALPHA_WEBGL" value="0x8589"/>
            <token name="ONE_MINUS_SRC1_COLOR_WEBGL" value="0x88FA"/>
            <token name="ONE_MINUS_SRC1_ALPHA_WEBGL" value="0x88FB"/>
        </accepts>
        <accepts function="blendFuncSeparateiOES" parameter="srcAlpha">
            <token name="SRC1_COLOR_WEBGL" value="0x88F9"/>
            <token name="SRC1_ALPHA_WEBGL" value="0x8589"/>
            <token name="ONE_MINUS_SRC1_COLOR_WEBGL" value="0x88FA"/>
            <token name="ONE_MINUS_SRC1_ALPHA_WEBGL" value="0x88FB"/>
        </accepts>
        <accepts function="blendFuncSeparateiOES" parameter="dstAlpha">
            <token name="SRC1_COLOR_WEBGL" value="0x88F9"/>
            <token name="SRC1_ALPHA_WEBGL" value="0x8589"/>
            <token name="ONE_MINUS_SRC1_COLOR_WEBGL" value="0x88FA"/>
            <token name="ONE_MINUS_SRC1_ALPHA_WEBGL" value="0x88FB"/>
        </accepts>
        <accepts function="getParameter" parameter="pname">
            <token name="MAX_DUAL_SOURCE_DRAW_BUFFERS_WEBGL" value="0x88FC" returns="GLint"/>
        </accepts>
        <error name="INVALID_OPERATION" value="0x0502"/>
        <revision date="2023-06-01"/>
        <revision date="2024-01-11"/>
    </extension>
    <extension name="WEBGL_clip_cull_distance" number="43" status="community" link="https://registry.khronos.org/webgl/extensions/WEBGL_clip_cull_distance/">
        <mirrors name="EXT_clip_cull_distance" link="https://www.khronos.org/registry/OpenGL/extensions/EXT/EXT_clip_cull_distance.txt"/>
        <onVersion relation="api" version="2.0"/>
        <glsl name="GL_ANGLE_clip_cull_distance" stages="vertex fragment">
            <builtin kind="input" name="gl_ClipDistance[]" type="highp float"/>
            <builtin kind="input" name="gl_CullDistance[]" type="highp float"/>
            <builtin kind="output" name="gl_ClipDistance[]" type="highp float"/>
            <builtin kind="output" name="gl_CullDistance[]" type="highp float"/>
        </glsl>
        <constant name="MAX_CLIP_DISTANCES_WEBGL" value="0x0D32" type="GLenum"/>
        <constant name="MAX_CULL_DISTANCES_WEBGL" value="0x82F9" type="GLenum"/>
        <constant name="MAX_COMBINED_CLIP_AND_CULL_DISTANCES_WEBGL" value="0x82FA" type="GLenum"/>
        <constant name="CLIP_DISTANCE0_WEBGL" value="0x3000" type="GLenum"/>
        <constant name="CLIP_DISTANCE1_WEBGL" value="0x3001" type="GLenum"/>
        <constant name="CLIP_DISTANCE2_WEBGL" value="0x3002" type="GLenum"/>
        <constant name="CLIP_DISTANCE3_WEBGL" value="0x3003" type="GLenum"/>
        <constant name="CLIP_DISTANCE4_WEBGL" value="0x3004" type="GLenum"/>
        <constant name="CLIP_DISTANCE5_WEBGL" value="0x3005" type="GLenum"/>
        <constant name="CLIP_DISTANCE6_WEBGL" value="0x3006" type="GLenum"/>
        <constant name="CLIP_DISTANCE7_WEBGL" value="0x3007" type="GLenum"/>
        <revision date="2016-08-22"/>
        <revision date="2019-09-25"/>
        <revision date="2020-07-01"/>
        <revision date="2022-12-01"/>
        <revision date="2023-09-07"/>
    </extension>
    <extension name="WEBGL_color_buffer_float" number="15" status="community" link="https://registry.khronos.org/webgl/extensions/WEBGL_color_buffer_float/">
        <onVersion relation="api" version="1.0"/>
        <onVersion relation="subsumed" version="2.0" by="EXT_color_buffer_float"/>
        <onExtension name="EXT_color_buffer_half_float"/>
        <onExtension name="OES_texture_float" required="true"/>
        <constant name="RGBA32F_EXT" value="0x8814" type="GLenum"/>
        <constant name="FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE_EXT" value="0x8211" type="GLenum"/>
        <constant name="UNSIGNED_NORMALIZED_EXT" value="0x8C17" type="GLenum"/>
        <accepts function="renderbufferStorage" parameter="internalformat">
            <token name="RGBA32F_EXT" value="0x8814"/>
            <token name="RGB32F" value="0x8815"/>
        </accepts>
        <accepts function="getFramebufferAttachmentParameter" parameter="pname">
            <token name="FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE_EXT" value="0x8211"/>
        </accepts>
        <error name="INVALID_OPERATION" value="0x0502" functions="getFramebufferAttachmentParameter"/>
        <revision date="2012-11-08"/>
        <revision date="2012-11-12"/>
        <revision date="2012-11-13"/>
        <revision date="2012-11-26"/>
        <revision date="2014-07-15"/>
        <revision date="2014-09-11"/>
        <revision date="2014-11-24"/>
        <revision date="2014-11-24"/>
        <revision date="2016-05-05"/>
        <revision date="2017-09-14"/>
        <revision date="2022-12-02"/>
    </extension>
    <extension name="WEBGL_compress_texture" status="rejected" link="https://registry.khronos.org/webgl/extensions/rejected/WEBGL_compress_texture/">
        <onVersion relation="api" version="1.0"/>
        <constant name="PRESERVE_ALPHA" value="0x0001" type="GLenum"/>
        <constant name="PRESERVE_TRANSPARENCY" value="0x0002" type="GLenum"/>
        <constant name="PRESERVE_RGB" value="0x0004" type="GLenum"/>
        <interface name="WebGLCompressedTexture" extends="WebGLObject">
            <attribute name="size" type="long" kind="readonly"/>
            <attribute name="error" type="GLenum" kind="readonly"/>
        </interface>
        <error name="INVALID_VALUE" value="0x0501" functions="texImage2D"/>
        <revision date="2011-04-04"/>
        <revision date="2011-04-05"/>
        <revision date="2012-01-03"/>
        <revision date="2022-01-27"/>
    </extension>
    <extension name="WEBGL_compressed_texture_astc" number="30" status="community" link="https://registry.khronos.org/webgl/extensions/WEBGL_compressed_texture_astc/">
        <onVersion relation="api" version="1.0"/>
        <constant name="COMPRESSED_RGBA_ASTC_4x4_KHR" value="0x93B0" type="GLenum"/>
        <constant name="COMPRESSED_RGBA_ASTC_5x4_KHR" value="0x93B1" type="GLenum"/>
        <constant name="COMPRESSED_RGBA_ASTC_5x5_KHR" value="0x93B2" type="GLenum"/>
        <constant name="COMPRESSED_RGBA_ASTC_6x5_KHR" value="0x93B3" type="GLenum"/>
        <constant name="COMPRESSED_RGBA_ASTC_6x6_KHR" value="0x93B4" type="GLenum"/>
        <constant name="COMPRESSED_RGBA_ASTC_8x5_KHR" value="0x93B5" type="GLenum"/>
        <constant name="COMPRESSED_RGBA_ASTC_8x6_KHR" value="0x93B6" type="GLenum"/>
        <constant name="COMPRESSED_RGBA_ASTC_8x8_KHR" value="0x93B7" type="GLenum"/>
        <constant name="COMPRESSED_RGBA_ASTC_10x5_KHR" value="0x93B8" type="GLenum"/>
        <constant name="COMPRESSED_RGBA_ASTC_10x6_KHR" value="0x93B9" type="GLenum"/>
        <constant name="COMPRESSED_RGBA_ASTC_10x8_KHR" value="0x93BA" type="GLenum"/>
        <constant name="COMPRESSED_RGBA_ASTC_10x10_KHR" value="0x93BB" type="GLenum"/>
        <constant name="COMPRESSED_RGBA_ASTC_12x10_KHR" value="0x93BC" type="GLenum"/>
        <constant name="COMPRESSED_RGBA_ASTC_12x12_KHR" value="0x93BD" type="GLenum"/>
        <constant name="COMPRESSED_SRGB8_ALPHA8_ASTC_4x4_KHR" value="0x93D0" type="GLenum"/>
        <constant name="COMPRESSED_SRGB8_ALPHA8_ASTC_5x4_KHR" value="0x93D1" type="GLenum"/>
        <constant name="COMPRESSED_SRGB8_ALPHA8_ASTC_5x5_KHR" value="0x93D2" type="GLenum"/>
        <constant name="COMPRESSED_SRGB8_ALPHA8_ASTC_6x5_KHR" value="0x93D3" type="GLenum"/>
        <constant name="COMPRESSED_SRGB8_ALPHA8_ASTC_6x6_KHR" value="0x93D4" type="GLenum"/>
        <constant name="COMPRESSED_SRGB8_ALPHA8_ASTC_8x5_KHR" value="0x93D5" type="GLenum"/>
        <constant name="COMPRESSED_SRGB8_ALPHA8_ASTC_8x6_KHR" value="0x93D6" type="GLenum"/>
        <constant name="COMPRESSED_SRGB8_ALPHA8_ASTC_8x8_KHR" value="0x93D7" type="GLenum"/>
        <constant name="COMPRESSED_SRGB8_ALPHA8_ASTC_10x5_KHR" value="0x93D8" type="GLenum"/>
        <constant name="COMPRESSED_SRGB8_ALPHA8_ASTC_10x6_KHR" value="0x93D9" type="GLenum"/>
        <constant name="COMPRESSED_SRGB8_ALPHA8_ASTC_10x8_KHR" value="0x93DA" type="GLenum"/>
        <constant name="COMPRESSED_SRGB8_ALPHA8_ASTC_10x10_KHR" value="0x93DB" type="GLenum"/>
        <constant name="COMPRESSED_SRGB8_ALPHA8_ASTC_12x10_KHR" value="0x93DC" type="GLenum"/>
        <constant name="COMPRESSED_SRGB8_ALPHA8_ASTC_12x12_KHR" value="0x93DD" type="GLenum"/>
        <function name="getSupportedProfiles" shape="sequence">
            <of type="DOMString"/>
        </function>
        <accepts function="compressedTexImage2D" parameter="internalformat">
            <token name="COMPRESSED_RGBA_ASTC_4x4_KHR" value="0x93B0"/>
            <token name="COMPRESSED_RGBA_ASTC_5x4_KHR" value="0x93B1"/>
            <token name="COMPRESSED_RGBA_ASTC_5x5_KHR" value="0x93B2"/>
            <token name="COMPRESSED_RGBA_ASTC_6x5_KHR" value="0x93B3"/>
            <token name="COMPRESSED_RGBA_ASTC_6x6_KHR" value="0x93B4"/>
            <token name="COMPRESSED_RGBA_ASTC_8x5_KHR" value="0x93B5"/>
            <token name="COMPRESSED_RGBA_ASTC_8x6_KHR" value="0x93B6"/>
            <token name="COMPRESSED_RGBA_ASTC_8x8_KHR" value="0x93B7"/>
            <token name="COMPRESSED_RGBA_ASTC_10x5_KHR" value="0x93B8"/>
            <token name="COMPRESSED_RGBA_ASTC_10x6_KHR" value="0x93B9"/>
            <token name="COMPRESSED_RGBA_ASTC_10x8_KHR" value="0x93BA"/>
            <token name="COMPRESSED_RGBA_ASTC_10x10_KHR" value="0x93BB"/>
            <token name="COMPRESSED_RGBA_ASTC_12x10_KHR" value="0x93BC"/>
            <token name="COMPRESSED_RGBA_ASTC_12x12_KHR" value="0x93BD"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_4x4_KHR" value="0x93D0"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_5x4_KHR" value="0x93D1"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_5x5_KHR" value="0x93D2"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_6x5_KHR" value="0x93D3"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_6x6_KHR" value="0x93D4"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_8x5_KHR" value="0x93D5"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_8x6_KHR" value="0x93D6"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_8x8_KHR" value="0x93D7"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_10x5_KHR" value="0x93D8"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_10x6_KHR" value="0x93D9"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_10x8_KHR" value="0x93DA"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_10x10_KHR" value="0x93DB"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_12x10_KHR" value="0x93DC"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_12x12_KHR" value="0x93DD"/>
        </accepts>
        <accepts function="compressedTexSubImage2D" parameter="format">
            <token name="COMPRESSED_RGBA_ASTC_4x4_KHR" value="0x93B0"/>
            <token name="COMPRESSED_RGBA_ASTC_5x4_KHR" value="0x93B1"/>
            <token name="COMPRESSED_RGBA_ASTC_5x5_KHR" value="0x93B2"/>
            <token name="COMPRESSED_RGBA_ASTC_6x5_KHR" value="0x93B3"/>
            <token name="COMPRESSED_RGBA_ASTC_6x6_KHR" value="0x93B4"/>
            <token name="COMPRESSED_RGBA_ASTC_8x5_KHR" value="0x93B5"/>
            <token name="COMPRESSED_RGBA_ASTC_8x6_KHR" value="0x93B6"/>
            <token name="COMPRESSED_RGBA_ASTC_8x8_KHR" value="0x93B7"/>
            <token name="COMPRESSED_RGBA_ASTC_10x5_KHR" value="0x93B8"/>
            <token name="COMPRESSED_RGBA_ASTC_10x6_KHR" value="0x93B9"/>
            <token name="COMPRESSED_RGBA_ASTC_10x8_KHR" value="0x93BA"/>
            <token name="COMPRESSED_RGBA_ASTC_10x10_KHR" value="0x93BB"/>
            <token name="COMPRESSED_RGBA_ASTC_12x10_KHR" value="0x93BC"/>
            <token name="COMPRESSED_RGBA_ASTC_12x12_KHR" value="0x93BD"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_4x4_KHR" value="0x93D0"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_5x4_KHR" value="0x93D1"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_5x5_KHR" value="0x93D2"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_6x5_KHR" value="0x93D3"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_6x6_KHR" value="0x93D4"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_8x5_KHR" value="0x93D5"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_8x6_KHR" value="0x93D6"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_8x8_KHR" value="0x93D7"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_10x5_KHR" value="0x93D8"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_10x6_KHR" value="0x93D9"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_10x8_KHR" value="0x93DA"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_10x10_KHR" value="0x93DB"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_12x10_KHR" value="0x93DC"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ASTC_12x12_KHR" value="0x93DD"/>
        </accepts>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexImage2D compressedTexSubImage2D"/>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexImage2D compressedTexSubImage2D"/>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexImage2D compressedTexSubImage2D"/>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexImage2D compressedTexSubImage2D"/>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexImage2D compressedTexSubImage2D"/>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexImage2D compressedTexSubImage2D"/>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexImage2D compressedTexSubImage2D"/>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexImage2D compressedTexSubImage2D"/>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexImage2D compressedTexSubImage2D"/>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexImage2D compressedTexSubImage2D"/>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexImage2D compressedTexSubImage2D"/>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexImage2D compressedTexSubImage2D"/>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexImage2D compressedTexSubImage2D"/>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexImage2D compressedTexSubImage2D"/>
        <format name="COMPRESSED_RGBA_ASTC_4x4_KHR" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RGBA_ASTC_5x4_KHR" size="floor((width + 4) / 5) * floor((height + 3) / 4) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RGBA_ASTC_5x5_KHR" size="floor((width + 4) / 5) * floor((height + 4) / 5) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RGBA_ASTC_6x5_KHR" size="floor((width + 5) / 6) * floor((height + 4) / 5) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RGBA_ASTC_6x6_KHR" size="floor((width + 5) / 6) * floor((height + 5) / 6) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RGBA_ASTC_8x5_KHR" size="floor((width + 7) / 8) * floor((height + 4) / 5) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RGBA_ASTC_8x6_KHR" size="floor((width + 7) / 8) * floor((height + 5) / 6) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RGBA_ASTC_8x8_KHR" size="floor((width + 7) / 8) * floor((height + 7) / 8) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RGBA_ASTC_10x5_KHR" size="floor((width + 9) / 10) * floor((height + 4) / 5) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RGBA_ASTC_10x6_KHR" size="floor((width + 9) / 10) * floor((height + 5) / 6) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RGBA_ASTC_10x8_KHR" size="floor((width + 9) / 10) * floor((height + 7) / 8) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RGBA_ASTC_10x10_KHR" size="floor((width + 9) / 10) * floor((height + 9) / 10) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RGBA_ASTC_12x10_KHR" size="floor((width + 11) / 12) * floor((height + 9) / 10) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RGBA_ASTC_12x12_KHR" size="floor((width + 11) / 12) * floor((height + 11) / 12) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_SRGB8_ALPHA8_ASTC_4x4_KHR" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_SRGB8_ALPHA8_ASTC_5x4_KHR" size="floor((width + 4) / 5) * floor((height + 3) / 4) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_SRGB8_ALPHA8_ASTC_5x5_KHR" size="floor((width + 4) / 5) * floor((height + 4) / 5) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_SRGB8_ALPHA8_ASTC_6x5_KHR" size="floor((width + 5) / 6) * floor((height + 4) / 5) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_SRGB8_ALPHA8_ASTC_6x6_KHR" size="floor((width + 5) / 6) * floor((height + 5) / 6) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_SRGB8_ALPHA8_ASTC_8x5_KHR" size="floor((width + 7) / 8) * floor((height + 4) / 5) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_SRGB8_ALPHA8_ASTC_8x6_KHR" size="floor((width + 7) / 8) * floor((height + 5) / 6) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_SRGB8_ALPHA8_ASTC_8x8_KHR" size="floor((width + 7) / 8) * floor((height + 7) / 8) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_SRGB8_ALPHA8_ASTC_10x5_KHR" size="floor((width + 9) / 10) * floor((height + 4) / 5) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_SRGB8_ALPHA8_ASTC_10x6_KHR" size="floor((width + 9) / 10) * floor((height + 5) / 6) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_SRGB8_ALPHA8_ASTC_10x8_KHR" size="floor((width + 9) / 10) * floor((height + 7) / 8) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_SRGB8_ALPHA8_ASTC_10x10_KHR" size="floor((width + 9) / 10) * floor((height + 9) / 10) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_SRGB8_ALPHA8_ASTC_12x10_KHR" size="floor((width + 11) / 12) * floor((height + 9) / 10) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_SRGB8_ALPHA8_ASTC_12x12_KHR" size="floor((width + 11) / 12) * floor((height + 11) / 12) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <revision date="2015-03-10"/>
        <revision date="2015-08-07"/>
        <revision date="2015-08-10"/>
        <revision date="2015-08-10"/>
        <revision date="2016-12-12"/>
    </extension>
    <extension name="WEBGL_compressed_texture_atc" number="12" status="rejected" link="https://registry.khronos.org/webgl/extensions/rejected/WEBGL_compressed_texture_atc/">
        <onVersion relation="api" version="1.0"/>
        <constant name="COMPRESSED_RGB_ATC_WEBGL" value="0x8C92" type="GLenum"/>
        <constant name="COMPRESSED_RGBA_ATC_EXPLICIT_ALPHA_WEBGL" value="0x8C93" type="GLenum"/>
        <constant name="COMPRESSED_RGBA_ATC_INTERPOLATED_ALPHA_WEBGL" value="0x87EE" type="GLenum"/>
        <accepts function="compressedTexImage2D" parameter="internalformat">
            <token name="COMPRESSED_RGB_ATC_WEBGL" value="0x8C92"/>
            <token name="COMPRESSED_RGBA_ATC_EXPLICIT_ALPHA_WEBGL" value="0x8C93"/>
            <token name="COMPRESSED_RGBA_ATC_INTERPOLATED_ALPHA_WEBGL" value="0x87EE"/>
        </accepts>
        <accepts function="compressedTexSubImage2D" parameter="format">
            <token name="COMPRESSED_RGB_ATC_WEBGL" value="0x8C92"/>
            <token name="COMPRESSED_RGBA_ATC_EXPLICIT_ALPHA_WEBGL" value="0x8C93"/>
            <token name="COMPRESSED_RGBA_ATC_INTERPOLATED_ALPHA_WEBGL" value="0x87EE"/>
        </accepts>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexImage2D"/>
        <format name="COMPRESSED_RGB_ATC_WEBGL" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 8">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RGBA_ATC_EXPLICIT_ALPHA_WEBGL" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RGBA_ATC_INTERPOLATED_ALPHA_WEBGL" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <revision date="2012-09-11"/>
        <revision date="2013-07-03"/>
        <revision date="2014-04-17"/>
        <revision date="2014-06-27"/>
        <revision date="2014-07-15"/>
        <revision date="2018-04-25"/>
    </extension>
    <extension name="WEBGL_compressed_texture_etc" number="29" status="community" link="https://registry.khronos.org/webgl/extensions/WEBGL_compressed_texture_etc/">
        <onVersion relation="api" version="1.0"/>
        <constant name="COMPRESSED_R11_EAC" value="0x9270" type="GLenum"/>
        <constant name="COMPRESSED_SIGNED_R11_EAC" value="0x9271" type="GLenum"/>
        <constant name="COMPRESSED_RG11_EAC" value="0x9272" type="GLenum"/>
        <constant name="COMPRESSED_SIGNED_RG11_EAC" value="0x9273" type="GLenum"/>
        <constant name="COMPRESSED_RGB8_ETC2" value="0x9274" type="GLenum"/>
        <constant name="COMPRESSED_SRGB8_ETC2" value="0x9275" type="GLenum"/>
        <constant name="COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2" value="0x9276" type="GLenum"/>
        <constant name="COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2" value="0x9277" type="GLenum"/>
        <constant name="COMPRESSED_RGBA8_ETC2_EAC" value="0x9278" type="GLenum"/>
        <constant name="COMPRESSED_SRGB8_ALPHA8_ETC2_EAC" value="0x9279" type="GLenum"/>
        <accepts function="compressedTexImage2D" parameter="internalformat">
            <token name="COMPRESSED_R11_EAC" value="0x9270"/>
            <token name="COMPRESSED_SIGNED_R11_EAC" value="0x9271"/>
            <token name="COMPRESSED_RG11_EAC" value="0x9272"/>
            <token name="COMPRESSED_SIGNED_RG11_EAC" value="0x9273"/>
            <token name="COMPRESSED_RGB8_ETC2" value="0x9274"/>
            <token name="COMPRESSED_SRGB8_ETC2" value="0x9275"/>
            <token name="COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2" value="0x9276"/>
            <token name="COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2" value="0x9277"/>
            <token name="COMPRESSED_RGBA8_ETC2_EAC" value="0x9278"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ETC2_EAC" value="0x9279"/>
        </accepts>
        <accepts function="compressedTexSubImage2D" parameter="format">
            <token name="COMPRESSED_R11_EAC" value="0x9270"/>
            <token name="COMPRESSED_SIGNED_R11_EAC" value="0x9271"/>
            <token name="COMPRESSED_RG11_EAC" value="0x9272"/>
            <token name="COMPRESSED_SIGNED_RG11_EAC" value="0x9273"/>
            <token name="COMPRESSED_RGB8_ETC2" value="0x9274"/>
            <token name="COMPRESSED_SRGB8_ETC2" value="0x9275"/>
            <token name="COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2" value="0x9276"/>
            <token name="COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2" value="0x9277"/>
            <token name="COMPRESSED_RGBA8_ETC2_EAC" value="0x9278"/>
            <token name="COMPRESSED_SRGB8_ALPHA8_ETC2_EAC" value="0x9279"/>
        </accepts>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexImage2D compressedTexSubImage2D compressedTexImage3D compressedTexSubImage3D"/>
        <error name="INVALID_OPERATION" value="0x0502" functions="compressedTexImage2D compressedTexSubImage2D compressedTexImage3D compressedTexSubImage3D"/>
        <format name="COMPRESSED_R11_EAC" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 8">
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
            <rule kind="buffer-bound" error="INVALID_OPERATION"/>
        </format>
        <format name="COMPRESSED_SIGNED_R11_EAC" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 8">
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
            <rule kind="buffer-bound" error="INVALID_OPERATION"/>
        </format>
        <format name="COMPRESSED_RG11_EAC" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 16">
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
            <rule kind="buffer-bound" error="INVALID_OPERATION"/>
        </format>
        <format name="COMPRESSED_SIGNED_RG11_EAC" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 16">
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
            <rule kind="buffer-bound" error="INVALID_OPERATION"/>
        </format>
        <format name="COMPRESSED_RGB8_ETC2" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 8">
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
            <rule kind="buffer-bound" error="INVALID_OPERATION"/>
        </format>
        <format name="COMPRESSED_SRGB8_ETC2" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 8">
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
            <rule kind="buffer-bound" error="INVALID_OPERATION"/>
        </format>
        <format name="COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 8">
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
            <rule kind="buffer-bound" error="INVALID_OPERATION"/>
        </format>
        <format name="COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 8">
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
            <rule kind="buffer-bound" error="INVALID_OPERATION"/>
        </format>
        <format name="COMPRESSED_RGBA8_ETC2_EAC" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 16">
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
            <rule kind="buffer-bound" error="INVALID_OPERATION"/>
        </format>
        <format name="COMPRESSED_SRGB8_ALPHA8_ETC2_EAC" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 16">
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
            <rule kind="buffer-bound" error="INVALID_OPERATION"/>
        </format>
        <revision date="2013-12-09"/>
        <revision date="2014-07-15"/>
        <revision date="2014-12-12"/>
        <revision date="2015-01-31"/>
        <revision date="2016-09-16"/>
        <revision date="2016-09-21"/>
        <revision date="2016-09-30"/>
    </extension>
    <extension name="WEBGL_compressed_texture_etc1" number="24" status="community" link="https://registry.khronos.org/webgl/extensions/WEBGL_compressed_texture_etc1/">
        <onVersion relation="api" version="1.0"/>
        <constant name="COMPRESSED_RGB_ETC1_WEBGL" value="0x8D64" type="GLenum"/>
        <accepts function="compressedTexImage2D" parameter="internalformat">
            <token name="COMPRESSED_RGB_ETC1_WEBGL" value="0x8D64"/>
        </accepts>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexImage2D"/>
        <format name="COMPRESSED_RGB_ETC1_WEBGL" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 8">
            <rule kind="no-sub-image" error="INVALID_OPERATION"/>
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <revision date="2012-02-23"/>
        <revision date="2013-07-03"/>
        <revision date="2013-11-27"/>
        <revision date="2013-12-03"/>
        <revision date="2014-03-07"/>
        <revision date="2014-06-27"/>
        <revision date="2014-07-15"/>
    </extension>
    <extension name="WEBGL_compressed_texture_pvrtc" number="13" status="community" link="https://registry.khronos.org/webgl/extensions/WEBGL_compressed_texture_pvrtc/">
        <onVersion relation="api" version="1.0"/>
        <constant name="COMPRESSED_RGB_PVRTC_4BPPV1_IMG" value="0x8C00" type="GLenum"/>
        <constant name="COMPRESSED_RGB_PVRTC_2BPPV1_IMG" value="0x8C01" type="GLenum"/>
        <constant name="COMPRESSED_RGBA_PVRTC_4BPPV1_IMG" value="0x8C02" type="GLenum"/>
        <constant name="COMPRESSED_RGBA_PVRTC_2BPPV1_IMG" value="0x8C03" type="GLenum"/>
        <accepts function="compressedTexImage2D" parameter="internalformat">
            <token name="COMPRESSED_RGB_PVRTC_4BPPV1_IMG" value="0x8C00"/>
            <token name="COMPRESSED_RGB_PVRTC_2BPPV1_IMG" value="0x8C01"/>
            <token name="COMPRESSED_RGBA_PVRTC_4BPPV1_IMG" value="0x8C02"/>
            <token name="COMPRESSED_RGBA_PVRTC_2BPPV1_IMG" value="0x8C03"/>
        </accepts>
        <accepts function="compressedTexSubImage2D" parameter="format">
            <token name="COMPRESSED_RGB_PVRTC_4BPPV1_IMG" value="0x8C00"/>
            <token name="COMPRESSED_RGB_PVRTC_2BPPV1_IMG" value="0x8C01"/>
            <token name="COMPRESSED_RGBA_PVRTC_4BPPV1_IMG" value="0x8C02"/>
            <token name="COMPRESSED_RGBA_PVRTC_2BPPV1_IMG" value="0x8C03"/>
        </accepts>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexImage2D"/>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexSubImage2D"/>
        <format name="COMPRESSED_RGB_PVRTC_4BPPV1_IMG" size="max(width, 8) * max(height, 8) / 2">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="power-of-two" error="INVALID_VALUE"/>
            <rule kind="whole-image" error="INVALID_VALUE"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RGB_PVRTC_2BPPV1_IMG" size="max(width, 16) * max(height, 8) / 4">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="power-of-two" error="INVALID_VALUE"/>
            <rule kind="whole-image" error="INVALID_VALUE"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RGBA_PVRTC_4BPPV1_IMG" size="max(width, 8) * max(height, 8) / 2">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="power-of-two" error="INVALID_VALUE"/>
            <rule kind="whole-image" error="INVALID_VALUE"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RGBA_PVRTC_2BPPV1_IMG" size="max(width, 16) * max(height, 8) / 4">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="power-of-two" error="INVALID_VALUE"/>
            <rule kind="whole-image" error="INVALID_VALUE"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <revision date="2012-08-07"/>
        <revision date="2013-07-03"/>
        <revision date="2014-06-27"/>
        <revision date="2014-07-15"/>
        <revision date="2022-03-28"/>
    </extension>
    <extension name="WEBGL_compressed_texture_s3tc" number="8" status="ratified" link="https://registry.khronos.org/webgl/extensions/WEBGL_compressed_texture_s3tc/">
        <onVersion relation="api" version="1.0"/>
        <constant name="COMPRESSED_RGB_S3TC_DXT1_EXT" value="0x83F0" type="GLenum"/>
        <constant name="COMPRESSED_RGBA_S3TC_DXT1_EXT" value="0x83F1" type="GLenum"/>
        <constant name="COMPRESSED_RGBA_S3TC_DXT3_EXT" value="0x83F2" type="GLenum"/>
        <constant name="COMPRESSED_RGBA_S3TC_DXT5_EXT" value="0x83F3" type="GLenum"/>
        <accepts function="compressedTexImage2D" parameter="internalformat">
            <token name="COMPRESSED_RGB_S3TC_DXT1_EXT" value="0x83F0"/>
            <token name="COMPRESSED_RGBA_S3TC_DXT1_EXT" value="0x83F1"/>
            <token name="COMPRESSED_RGBA_S3TC_DXT3_EXT" value="0x83F2"/>
            <token name="COMPRESSED_RGBA_S3TC_DXT5_EXT" value="0x83F3"/>
        </accepts>
        <accepts function="compressedTexSubImage2D" parameter="format">
            <token name="COMPRESSED_RGB_S3TC_DXT1_EXT" value="0x83F0"/>
            <token name="COMPRESSED_RGBA_S3TC_DXT1_EXT" value="0x83F1"/>
            <token name="COMPRESSED_RGBA_S3TC_DXT3_EXT" value="0x83F2"/>
            <token name="COMPRESSED_RGBA_S3TC_DXT5_EXT" value="0x83F3"/>
        </accepts>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexImage2D compressedTexSubImage2D"/>
        <error name="INVALID_OPERATION" value="0x0502" functions="compressedTexImage2D compressedTexSubImage2D"/>
        <format name="COMPRESSED_RGB_S3TC_DXT1_EXT" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 8">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="shifted-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="offset-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="multiple-or-level" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RGBA_S3TC_DXT1_EXT" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 8">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="shifted-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="offset-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="multiple-or-level" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RGBA_S3TC_DXT3_EXT" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="shifted-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="offset-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="multiple-or-level" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_RGBA_S3TC_DXT5_EXT" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="shifted-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="offset-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="multiple-or-level" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <revision date="2012-01-25"/>
        <revision date="2013-01-26"/>
        <revision date="2013-05-15"/>
        <revision date="2013-07-03"/>
        <revision date="2014-07-15"/>
        <revision date="2019-10-24"/>
    </extension>
    <extension name="WEBGL_compressed_texture_s3tc_srgb" number="32" status="community" link="https://registry.khronos.org/webgl/extensions/WEBGL_compressed_texture_s3tc_srgb/">
        <onVersion relation="api" version="1.0"/>
        <constant name="COMPRESSED_SRGB_S3TC_DXT1_EXT" value="0x8C4C" type="GLenum"/>
        <constant name="COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT" value="0x8C4D" type="GLenum"/>
        <constant name="COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT" value="0x8C4E" type="GLenum"/>
        <constant name="COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT" value="0x8C4F" type="GLenum"/>
        <accepts function="compressedTexImage2D" parameter="internalformat">
            <token name="COMPRESSED_SRGB_S3TC_DXT1_EXT" value="0x8C4C"/>
            <token name="COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT" value="0x8C4D"/>
            <token name="COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT" value="0x8C4E"/>
            <token name="COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT" value="0x8C4F"/>
        </accepts>
        <accepts function="compressedTexSubImage2D" parameter="format">
            <token name="COMPRESSED_SRGB_S3TC_DXT1_EXT" value="0x8C4C"/>
            <token name="COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT" value="0x8C4D"/>
            <token name="COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT" value="0x8C4E"/>
            <token name="COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT" value="0x8C4F"/>
        </accepts>
        <error name="INVALID_VALUE" value="0x0501" functions="compressedTexImage2D compressedTexSubImage2D"/>
        <error name="INVALID_OPERATION" value="0x0502" functions="compressedTexImage2D compressedTexSubImage2D"/>
        <format name="COMPRESSED_SRGB_S3TC_DXT1_EXT" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 8">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="base-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="mip-multiple" x="4" y="4" except="0 1 2" error="INVALID_OPERATION"/>
            <rule kind="offset-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="multiple-or-level" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 8">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="base-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="mip-multiple" x="4" y="4" except="0 1 2" error="INVALID_OPERATION"/>
            <rule kind="offset-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="multiple-or-level" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="base-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="mip-multiple" x="4" y="4" except="0 1 2" error="INVALID_OPERATION"/>
            <rule kind="offset-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="multiple-or-level" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <format name="COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT" size="floor((width + 3) / 4) * floor((height + 3) / 4) * 16">
            <rule kind="no-array" error="INVALID_OPERATION"/>
            <rule kind="no-3d" error="INVALID_OPERATION"/>
            <rule kind="base-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="mip-multiple" x="4" y="4" except="0 1 2" error="INVALID_OPERATION"/>
            <rule kind="offset-multiple" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="multiple-or-level" x="4" y="4" error="INVALID_OPERATION"/>
            <rule kind="byte-length" error="INVALID_VALUE"/>
        </format>
        <revision date="2016-06-10"/>
        <revision date="2016-07-21"/>
        <revision date="2017-05-31"/>
        <revision date="2019-10-24"/>
    </extension>
    <extension name="WEBGL_debug" status="proposal" extends="EventTarget" link="https://registry.khronos.org/webgl/extensions/proposals/WEBGL_debug/">
        <mirrors name="KHR_debug" link="https://www.opengl.org/registry/specs/KHR/debug.txt"/>
        <onVersion relation="api" version="1.0"/>
        <constant name="MAX_DEBUG_MESSAGE_LENGTH_KHR" value="0x9143" type="GLenum"/>
        <constant name="MAX_DEBUG_GROUP_STACK_DEPTH_KHR" value="0x826C" type="GLenum"/>
        <constant name="DEBUG_GROUP_STACK_DEPTH_KHR" value="0x826D" type="GLenum"/>
        <constant name="MAX_LABEL_LENGTH_KHR" value="0x82E8" type="GLenum"/>
        <constant name="DEBUG_SOURCE_API_KHR" value="0x8246" type="GLenum"/>
        <constant name="DEBUG_SOURCE_WINDOW_SYSTEM_KHR" value="0x8247" type="GLenum"/>
        <constant name="DEBUG_SOURCE_SHADER_COMPILER_KHR" value="0x8248" type="GLenum"/>
        <constant name="DEBUG_SOURCE_THIRD_PARTY_KHR" value="0x8249" type="GLenum"/>
        <constant name="DEBUG_SOURCE_APPLICATION_KHR" value="0x824A" type="GLenum"/>
        <constant name="DEBUG_SOURCE_OTHER_KHR" value="0x824B" type="GLenum"/>
        <constant name="DEBUG_TYPE_ERROR_KHR" value="0x824C" type="GLenum"/>
        <constant name="DEBUG_TYPE_DEPRECATED_BEHAVIOR_KHR" value="0x824D" type="GLenum"/>
        <constant name="DEBUG_TYPE_UNDEFINED_BEHAVIOR_KHR" value="0x824E" type="GLenum"/>
        <constant name="DEBUG_TYPE_PORTABILITY_KHR" value="0x824F" type="GLenum"/>
        <constant name="DEBUG_TYPE_PERFORMANCE_KHR" value="0x8250" type="GLenum"/>
        <constant name="DEBUG_TYPE_OTHER_KHR" value="0x8251" type="GLenum"/>
        <constant name="DEBUG_TYPE_MARKER_KHR" value="0x8268" type="GLenum"/>
        <constant name="DEBUG_TYPE_PUSH_GROUP_KHR" value="0x8269" type="GLenum"/>
        <constant name="DEBUG_TYPE_POP_GROUP_KHR" value="0x826A" type="GLenum"/>
        <constant name="DEBUG_SEVERITY_HIGH_KHR" value="0x9146" type="GLenum"/>
        <constant name="DEBUG_SEVERITY_MEDIUM_KHR" value="0x9147" type="GLenum"/>
        <constant name="DEBUG_SEVERITY_LOW_KHR" value="0x9148" type="GLenum"/>
        <constant name="DEBUG_SEVERITY_NOTIFICATION_KHR" value="0x826B" type="GLenum"/>
        <constant name="STACK_UNDERFLOW_KHR" value="0x0504" type="GLenum"/>
        <constant name="STACK_OVERFLOW_KHR" value="0x0503" type="GLenum"/>
        <function name="debugMessageControlKHR" type="undefined">
            <param name="source" type="GLenum"/>
            <param name="type" type="GLenum"/>
            <param name="severity" type="GLenum"/>
            <param name="ids" shape="sequence">
                <of type="GLuint"/>
            </param>
            <param name="enabled" type="boolean"/>
        </function>
        <function name="debugMessageInsertKHR" type="undefined">
            <param name="source" type="GLenum"/>
            <param name="type" type="GLenum"/>
            <param name="id" type="GLuint"/>
            <param name="severity" type="GLenum"/>
            <param name="buf" type="DOMString"/>
        </function>
        <function name="pushDebugGroupKHR" type="undefined">
            <param name="source" type="GLenum"/>
            <param name="id" type="GLuint"/>
            <param name="message" type="DOMString"/>
        </function>
        <function name="popDebugGroupKHR" type="undefined"/>
        <function name="objectLabelKHR" type="undefined">
            <param name="object" type="WebGLObject" nullable="true"/>
            <param name="label" type="DOMString"/>
        </function>
        <function name="getObjectLabelKHR" type="DOMString">
            <param name="object" type="WebGLObject" nullable="true"/>
        </function>
        <interface name="WebGLDebugMessage" extends="Event">
            <attribute name="source" type="GLenum" kind="readonly"/>
            <attribute name="type" type="GLenum" kind="readonly"/>
            <attribute name="id" type="GLuint" kind="readonly"/>
            <attribute name="severity" type="GLenum" kind="readonly"/>
            <attribute name="message" type="DOMString" kind="readonly"/>
        </interface>
        <opaque name="EventTarget"/>
        <revision date="2015-09-18"/>
    </extension>
    <extension name="WEBGL_debug_renderer_info" number="6" status="ratified" link="https://registry.khronos.org/webgl/extensions/WEBGL_debug_renderer_info/">
        <onVersion relation="api" version="1.0"/>
        <constant name="UNMASKED_VENDOR_WEBGL" value="0x9245" type="GLenum"/>
        <constant name="UNMASKED_RENDERER_WEBGL" value="0x9246" type="GLenum"/>
        <accepts function="getParameter" parameter="pname">
            <token name="UNMASKED_VENDOR_WEBGL" value="0x9245" returns="DOMString"/>
            <token name="UNMASKED_RENDERER_WEBGL" value="0x9246" returns="DOMString"/>
        </accepts>
        <revision date="2011-10-03"/>
        <revision date="2011-10-12"/>
        <revision date="2011-10-18"/>
        <revision date="2011-12-07"/>
        <revision date="2012-01-03"/>
        <revision date="2013-05-15"/>
        <revision date="2014-01-28"/>
        <revision date="2014-07-15"/>
    </extension>
    <extension name="WEBGL_debug_shader_precision" status="rejected" link="https://registry.khronos.org/webgl/extensions/rejected/WEBGL_debug_shader_precision/">
        <onVersion relation="api" version="1.0"/>
        <revision date="2014-11-05"/>
        <revision date="2014-11-10"/>
        <revision date="2014-11-12"/>
        <revision date="2015-01-24"/>
    </extension>
    <extension name="WEBGL_debug_shaders" number="7" status="ratified" link="https://registry.khronos.org/webgl/extensions/WEBGL_debug_shaders/">
        <onVersion relation="api" version="1.0"/>
        <function name="getTranslatedShaderSource" type="DOMString">
            <param name="shader" type="WebGLShader"/>
        </function>
        <revision date="2011-10-03"/>
        <revision date="2011-10-14"/>
        <revision date="2011-10-18"/>
        <revision date="2011-12-07"/>
        <revision date="2012-01-03"/>
        <revision date="2013-05-15"/>
        <revision date="2014-01-28"/>
        <revision date="2014-07-15"/>
    </extension>
    <extension name="WEBGL_depth_texture" number="9" status="ratified" aliases="WEBKIT_WEBGL_depth_texture MOZ_WEBGL_depth_texture" link="https://registry.khronos.org/webgl/extensions/WEBGL_depth_texture/">
        <onVersion relation="api" version="1.0"/>
        <onVersion relation="removed" version="2.0"/>
        <constant name="UNSIGNED_INT_24_8_WEBGL" value="0x84FA" type="GLenum"/>
        <accepts function="texImage2D" parameter="format">
            <token name="DEPTH_COMPONENT" value="0x1902"/>
            <token name="DEPTH_STENCIL" value="0x84F9"/>
        </accepts>
        <accepts function="texImage2D" parameter="internalformat">
            <token name="DEPTH_COMPONENT" value="0x1902"/>
            <token name="DEPTH_STENCIL" value="0x84F9"/>
        </accepts>
        <accepts function="texImage2D" parameter="type">
            <token name="UNSIGNED_SHORT" value="0x1403"/>
            <token name="UNSIGNED_INT" value="0x1405"/>
            <token name="UNSIGNED_INT_24_8_WEBGL" value="0x84FA"/>
        </accepts>
        <accepts function="framebufferTexture2D" parameter="target">
            <token name="DEPTH_ATTACHMENT" value="0x8D00"/>
            <token name="DEPTH_STENCIL_ATTACHMENT" value="0x821A"/>
        </accepts>
        <error name="INVALID_OPERATION" value="0x0502" functions="texImage2D"/>
        <error name="INVALID_OPERATION" value="0x0502" functions="texImage2D"/>
        <error name="INVALID_OPERATION" value="0x0502" functions="texImage2D"/>
        <error name="INVALID_OPERATION" value="0x0502" functions="texImage2D"/>
        <error name="INVALID_OPERATION" value="0x0502" functions="texImage2D"/>
        <error name="INVALID_OPERATION" value="0x0502" functions="texImage2D texSubImage2D copyTexImage2D copyTexSubImage2D generateMipmap"/>
        <revision date="2012-01-23"/>
        <revision date="2012-01-25"/>
        <revision date="2012-02-06"/>
        <revision date="2012-02-24"/>
        <revision date="2012-03-01"/>
        <revision date="2012-06-04"/>
        <revision date="2012-06-20"/>
        <revision date="2012-06-27"/>
        <revision date="2013-01-26"/>
        <revision date="2013-02-28"/>
        <revision date="2013-05-15"/>
        <revision date="2014-07-15"/>
        <revision date="2020-03-15"/>
    </extension>
    <extension name="WEBGL_draw_buffers" number="18" status="ratified" link="https://registry.khronos.org/webgl/extensions/WEBGL_draw_buffers/">
        <mirrors name="EXT_draw_buffers" link="https://www.khronos.org/registry/gles/extensions/EXT/EXT_draw_buffers.txt"/>
        <onVersion relation="api" version="1.0"/>
        <onVersion relation="core" version="2.0" glsl="300 es"/>
        <constant name="COLOR_ATTACHMENT0_WEBGL" value="0x8CE0" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT1_WEBGL" value="0x8CE1" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT2_WEBGL" value="0x8CE2" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT3_WEBGL" value="0x8CE3" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT4_WEBGL" value="0x8CE4" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT5_WEBGL" value="0x8CE5" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT6_WEBGL" value="0x8CE6" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT7_WEBGL" value="0x8CE7" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT8_WEBGL" value="0x8CE8" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT9_WEBGL" value="0x8CE9" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT10_WEBGL" value="0x8CEA" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT11_WEBGL" value="0x8CEB" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT12_WEBGL" value="0x8CEC" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT13_WEBGL" value="0x8CED" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT14_WEBGL" value="0x8CEE" type="GLenum"/>
        <constant name="COLOR_ATTACHMENT15_WEBGL" value="0x8CEF" type="GLenum"/>
        <constant name="DRAW_BUFFER0_WEBGL" value="0x8825" type="GLenum"/>
        <constant name="DRAW_BUFFER1_WEBGL" value="0x8826" type="GLenum"/>
        <constant name="DRAW_BUFFER2_WEBGL" value="0x8827" type="GLenum"/>
        <constant name="DRAW_BUFFER3_WEBGL" value="0x8828" type="GLenum"/>
        <constant name="DRAW_BUFFER4_WEBGL" value="0x8829" type="GLenum"/>
        <constant name="DRAW_BUFFER5_WEBGL" value="0x882A" type="GLenum"/>
        <constant name="DRAW_BUFFER6_WEBGL" value="0x882B" type="GLenum"/>
        <constant name="DRAW_BUFFER7_WEBGL" value="0x882C" type="GLenum"/>
        <constant name="DRAW_BUFFER8_WEBGL" value="0x882D" type="GLenum"/>
        <constant name="DRAW_BUFFER9_WEBGL" value="0x882E" type="GLenum"/>
        <constant name="DRAW_BUFFER10_WEBGL" value="0x882F" type="GLenum"/>
        <constant name="DRAW_BUFFER11_WEBGL" value="0x8830" type="GLenum"/>
        <constant name="DRAW_BUFFER12_WEBGL" value="0x8831" type="GLenum"/>
        <constant name="DRAW_BUFFER13_WEBGL" value="0x8832" type="GLenum"/>
        <constant name="DRAW_BUFFER14_WEBGL" value="0x8833" type="GLenum"/>
        <constant name="DRAW_BUFFER15_WEBGL" value="0x8834" type="GLenum"/>
        <constant name="MAX_COLOR_ATTACHMENTS_WEBGL" value="0x8CDF" type="GLenum"/>
        <constant name="MAX_DRAW_BUFFERS_WEBGL" value="0x8824" type="GLenum"/>
        <function name="drawBuffersWEBGL" type="undefined">
            <param name="buffers" shape="sequence">
                <of type="GLenum"/>
            </param>
        </function>
        <error name="INVALID_OPERATION" value="0x0502"/>
        <revision date="2012-10-16"/>
        <revision date="2012-11-05"/>
        <revision date="2013-02-02"/>
        <revision date="2013-03-05"/>
        <revision date="2013-06-07"/>
        <revision date="2014-07-15"/>
        <revision date="2014-08-08"/>
        <revision date="2016-06-28"/>
        <revision date="2016-07-08"/>
        <revision date="2016-07-11"/>
        <revision date="2016-07-23"/>
    </extension>
    <extension name="WEBGL_draw_elements_no_range_check" status="rejected" link="https://registry.khronos.org/webgl/extensions/rejected/WEBGL_draw_elements_no_range_check/">
        <onVersion relation="api" version="1.0"/>
        <revision date="2014-03-14"/>
        <revision date="2014-07-15"/>
        <revision date="2015-01-24"/>
    </extension>
    <extension name="WEBGL_draw_instanced_base_vertex_base_instance" number="46" status="draft" link="https://registry.khronos.org/webgl/extensions/WEBGL_draw_instanced_base_vertex_base_instance/">
        <mirrors name="ANGLE_base_vertex_base_instance" link="https://chromium.googlesource.com/angle/angle/+/main/extensions/ANGLE_base_vertex_base_instance.txt"/>
        <onVersion relation="api" version="2.0"/>
        <function name="drawArraysInstancedBaseInstanceWEBGL" type="undefined">
            <param name="mode" type="GLenum"/>
            <param name="first" type="GLint"/>
            <param name="count" type="GLsizei"/>
            <param name="instanceCount" type="GLsizei"/>
            <param name="baseInstance" type="GLuint"/>
        </function>
        <function name="drawElementsInstancedBaseVertexBaseInstanceWEBGL" type="undefined">
            <param name="mode" type="GLenum"/>
            <param name="count" type="GLsizei"/>
            <param name="type" type="GLenum"/>
            <param name="offset" type="GLintptr"/>
            <param name="instanceCount" type="GLsizei"/>
            <param name="baseVertex" type="GLint"/>
            <param name="baseInstance" type="GLuint"/>
        </function>
        <revision date="2019-08-28"/>
        <revision date="2019-09-25"/>
        <revision date="2021-05-26"/>
    </extension>
    <extension name="WEBGL_dynamic_texture" status="proposal" link="https://registry.khronos.org/webgl/extensions/proposals/WEBGL_dynamic_texture/">
        <mirrors name="NV_EGL_stream_consumer_external" link="https://www.khronos.org/registry/gles/extensions/NV/NV_EGL_stream_consumer_external.txt"/>
        <onVersion relation="api" version="1.0"/>
        <glsl name="WEBGL_dynamic_texture" aliases="GL_NV_EGL_stream_consumer_external GL_OES_EGL_image_external" stages="fragment vertex">
            <builtin kind="type" name="samplerExternalOES" type=""/>
            <builtin kind="function" name="texture2D" type="vec4">
                <takes type="samplerExternalOES"/>
                <takes type="vec2"/>
            </builtin>
            <builtin kind="function" name="texture2DProj" type="vec4">
                <takes type="samplerExternalOES"/>
                <takes type="vec3"/>
            </builtin>
            <builtin kind="function" name="texture2DProj" type="vec4">
                <takes type="samplerExternalOES"/>
                <takes type="vec4"/>
            </builtin>
        </glsl>
        <constant name="TEXTURE_EXTERNAL_OES" value="0x8D65" type="GLenum"/>
        <constant name="SAMPLER_EXTERNAL_OES" value="0x8D66" type="GLenum"/>
        <constant name="TEXTURE_BINDING_EXTERNAL_OES" value="0x8D67" type="GLenum"/>
        <constant name="REQUIRED_TEXTURE_IMAGE_UNITS_OES" value="0x8D68" type="GLenum"/>
        <function name="createStream" type="WDTStream" nullable="true"/>
        <function name="getLastDrawingBufferPresentTime" type="WDTNanoTime"/>
        <function name="setDrawingBufferPresentTime" type="undefined">
            <param name="pt" type="WDTNanoTime"/>
        </function>
        <function name="ustnow" type="WDTNanoTime"/>
        <typedef name="WDTNanoTime" type="double"/>
        <interface name="WDTStream"/>
        <interface name="WDTStreamFrameInfo"/>
        <accepts function="bindTexture" parameter="target">
            <token name="TEXTURE_EXTERNAL_OES" value="0x8D65"/>
        </accepts>
        <accepts function="getParameter" parameter="pname">
            <token name="TEXTURE_BINDING_EXTERNAL_OES" value="0x8D67"/>
        </accepts>
        <accepts function="getTexParameter" parameter="pname">
            <token name="REQUIRED_TEXTURE_IMAGE_UNITS_OES" value="0x8D68"/>
        </accepts>
        <revision date="2012-07-05"/>
        <revision date="2012-07-06"/>
        <revision date="2012-07-20"/>
        <revision date="2012-07-23"/>
        <revision date="2012-08-30"/>
        <revision date="2013-07-12"/>
        <revision date="2014-07-15"/>
        <revision date="2014-10-29"/>
        <revision date="2015-10-02"/>
    </extension>
    <extension name="WEBGL_get_buffer_sub_data_async" number="34" status="rejected" link="https://registry.khronos.org/webgl/extensions/rejected/WEBGL_get_buffer_sub_data_async/">
        <onVersion relation="api" version="2.0"/>
        <function name="getBufferSubDataAsync" shape="promise">
            <of type="ArrayBuffer"/>
            <param name="target" type="GLenum"/>
            <param name="srcByteOffset" type="GLintptr"/>
            <param name="dstBuffer" type="ArrayBufferView"/>
            <param name="dstOffset" value="0" type="GLuint" kind="optional"/>
            <param name="length" value="0" type="GLuint" kind="optional"/>
        </function>
        <error name="INVALID_OPERATION" value="0x0502" functions="getBufferSubDataAsync"/>
        <error name="INVALID_VALUE" value="0x0501" functions="getBufferSubDataAsync"/>
        <revision date="2016-12-13"/>
        <revision date="2018-05-04"/>
    </extension>
    <extension name="WEBGL_lose_context" number="3" status="ratified" aliases="WEBKIT_WEBGL_lose_context MOZ_WEBGL_lose_context" link="https://registry.khronos.org/webgl/extensions/WEBGL_lose_context/">
        <onVersion relation="api" version="1.0"/>
        <function name="loseContext" type="undefined"/>
        <function name="restoreContext" type="undefined"/>
        <error name="INVALID_OPERATION" value="0x0502" functions="loseContext"/>
        <error name="INVALID_OPERATION" value="0x0502" functions="restoreContext"/>
        <revision date="2011-01-11"/>
        <revision date="2011-04-14"/>
        <revision date="2011-11-08"/>
        <revision date="2011-11-11"/>
        <revision date="2011-12-06"/>
        <revision date="2011-12-07"/>
        <revision date="2012-01-03"/>
        <revision date="2013-01-26"/>
        <revision date="2013-05-15"/>
        <revision date="2013-06-05"/>
        <revision date="2013-08-02"/>
        <revision date="2014-05-08"/>
        <revision date="2014-07-15"/>
        <revision date="2017-02-03"/>
        <revision date="2020-02-06"/>
    </extension>
    <extension name="WEBGL_multi_draw" number="40" status="community" link="https://registry.khronos.org/webgl/extensions/WEBGL_multi_draw/">
        <mirrors name="ANGLE_multi_draw" link="https://chromium.googlesource.com/angle/angle/+/main/extensions/ANGLE_multi_draw.txt"/>
        <onVersion relation="api" version="1.0"/>
        <glsl name="GL_ANGLE_multi_draw" stages="vertex">
            <builtin kind="input" name="gl_DrawID" type="int"/>
        </glsl>
        <function name="multiDrawArraysWEBGL" type="undefined">
            <param name="mode" type="GLenum"/>
            <param name="firstsList" shape="union">
                <of type="Int32Array"/>
                <of shape="sequence">
                    <of type="GLint"/>
                </of>
            </param>
            <param name="firstsOffset" type="unsigned long long"/>
            <param name="countsList" shape="union">
                <of type="Int32Array"/>
                <of shape="sequence">
                    <of type="GLsizei"/>
                </of>
            </param>
            <param name="countsOffset" type="unsigned long long"/>
            <param name="drawcount" type="GLsizei"/>
        </function>
        <function name="multiDrawElementsWEBGL" type="undefined">
            <param name="mode" type="GLenum"/>
            <param name="countsList" shape="union">
                <of type="Int32Array"/>
                <of shape="sequence">
                    <of type="GLsizei"/>
                </of>
            </param>
            <param name="countsOffset" type="unsigned long long"/>
            <param name="type" type="GLenum"/>
            <param name="offsetsList" shape="union">
                <of type="Int32Array"/>
                <of shape="sequence">
                    <of type="GLsizei"/>
                </of>
            </param>
            <param name="offsetsOffset" type="unsigned long long"/>
            <param name="drawcount" type="GLsizei"/>
        </function>
        <function name="multiDrawArraysInstancedWEBGL" type="undefined">
            <param name="mode" type="GLenum"/>
            <param name="firstsList" shape="union">
                <of type="Int32Array"/>
                <of shape="sequence">
                    <of type="GLint"/>
                </of>
            </param>
            <param name="firstsOffset" type="unsigned long long"/>
            <param name="countsList" shape="union">
                <of type="Int32Array"/>
                <of shape="sequence">
                    <of type="GLsizei"/>
                </of>
            </param>
            <param name="countsOffset" type="unsigned long long"/>
            <param name="instanceCountsList" shape="union">
                <of type="Int32Array"/>
                <of shape="sequence">
                    <of type="GLsizei"/>
                </of>
            </param>
            <param name="instanceCountsOffset" type="unsigned long long"/>
            <param name="drawcount" type="GLsizei"/>
        </function>
        <function name="multiDrawElementsInstancedWEBGL" type="undefined">
            <param name="mode" type="GLenum"/>
            <param name="countsList" shape="union">
                <of type="Int32Array"/>
                <of shape="sequence">
                    <of type="GLsizei"/>
                </of>
            </param>
            <param name="countsOffset" type="unsigned long long"/>
            <param name="type" type="GLenum"/>
            <param name="offsetsList" shape="union">
                <of type="Int32Array"/>
                <of shape="sequence">
                    <of type="GLsizei"/>
                </of>
            </param>
            <param name="offsetsOffset" type="unsigned long long"/>
            <param name="instanceCountsList" shape="union">
                <of type="Int32Array"/>
                <of shape="sequence">
                    <of type="GLsizei"/>
                </of>
            </param>
            <param name="instanceCountsOffset" type="unsigned long long"/>
            <param name="drawcount" type="GLsizei"/>
        </function>
        <revision date="2018-11-09"/>
        <revision date="2019-01-21"/>
        <revision date="2019-10-23"/>
        <revision date="2020-06-26"/>
        <revision date="2020-07-28"/>
        <revision date="2020-07-31"/>
        <revision date="2021-05-18"/>
        <revision date="2023-09-08"/>
    </extension>
    <extension name="WEBGL_multi_draw_instanced_base_vertex_base_instance" number="47" status="draft" link="https://registry.khronos.org/webgl/extensions/WEBGL_multi_draw_instanced_base_vertex_base_instance/">
        <mirrors name="ANGLE_base_vertex_base_instance" link="https://chromium.googlesource.com/angle/angle/+/main/extensions/ANGLE_base_vertex_base_instance.txt"/>
        <onVersion relation="api" version="2.0"/>
        <onExtension name="WEBGL_multi_draw" required="true"/>
        <onExtension name="WEBGL_draw_instanced_base_vertex_base_instance" required="true"/>
        <function name="multiDrawArraysInstancedBaseInstanceWEBGL" type="undefined">
            <param name="mode" type="GLenum"/>
            <param name="firstsList" shape="union">
                <of type="Int32Array"/>
                <of shape="sequence">
                    <of type="GLint"/>
                </of>
            </param>
            <param name="firstsOffset" type="unsigned long long"/>
            <param name="countsList" shape="union">
                <of type="Int32Array"/>
                <of shape="sequence">
                    <of type="GLsizei"/>
                </of>
            </param>
            <param name="countsOffset" type="unsigned long long"/>
            <param name="instanceCountsList" shape="union">
                <of type="Int32Array"/>
                <of shape="sequence">
                    <of type="GLsizei"/>
                </of>
            </param>
            <param name="instanceCountsOffset" type="unsigned long long"/>
            <param name="baseInstancesList" shape="union">
                <of type="Uint32Array"/>
                <of shape="sequence">
                    <of type="GLuint"/>
                </of>
            </param>
            <param name="baseInstancesOffset" type="unsigned long long"/>
            <param name="drawcount" type="GLsizei"/>
        </function>
        <function name="multiDrawElementsInstancedBaseVertexBaseInstanceWEBGL" type="undefined">
            <param name="mode" type="GLenum"/>
            <param name="countsList" shape="union">
                <of type="Int32Array"/>
                <of shape="sequence">
                    <of type="GLsizei"/>
                </of>
            </param>
            <param name="countsOffset" type="unsigned long long"/>
            <param name="type" type="GLenum"/>
            <param name="offsetsList" shape="union">
                <of type="Int32Array"/>
                <of shape="sequence">
                    <of type="GLsizei"/>
                </of>
            </param>
            <param name="offsetsOffset" type="unsigned long long"/>
            <param name="instanceCountsList" shape="union">
                <of type="Int32Array"/>
                <of shape="sequence">
                    <of type="GLsizei"/>
                </of>
            </param>
            <param name="instanceCountsOffset" type="unsigned long long"/>
            <param name="baseVerticesList" shape="union">
                <of type="Int32Array"/>
                <of shape="sequence">
                    <of type="GLint"/>
                </of>
            </param>
            <param name="baseVerticesOffset" type="unsigned long long"/>
            <param name="baseInstancesList" shape="union">
                <of type="Uint32Array"/>
                <of shape="sequence">
                    <of type="GLuint"/>
                </of>
            </param>
            <param name="baseInstancesOffset" type="unsigned long long"/>
            <param name="drawcount" type="GLsizei"/>
        </function>
        <revision date="2019-08-28"/>
        <revision date="2019-09-25"/>
        <revision date="2020-06-26"/>
        <revision date="2020-07-14"/>
        <revision date="2020-07-28"/>
        <revision date="2021-05-18"/>
        <revision date="2021-05-26"/>
        <revision date="2023-09-08"/>
    </extension>
    <extension name="WEBGL_polygon_mode" number="53" status="community" link="https://registry.khronos.org/webgl/extensions/WEBGL_polygon_mode/">
        <mirrors name="ANGLE_polygon_mode" link="https://chromium.googlesource.com/angle/angle/+/HEAD/extensions/ANGLE_polygon_mode.txt"/>
        <onVersion relation="api" version="1.0"/>
        <constant name="POLYGON_MODE_WEBGL" value="0x0B40" type="GLenum"/>
        <constant name="POLYGON_OFFSET_LINE_WEBGL" value="0x2A02" type="GLenum"/>
        <constant name="LINE_WEBGL" value="0x1B01" type="GLenum"/>
        <constant name="FILL_WEBGL" value="0x1B02" type="GLenum"/>
        <function name="polygonModeWEBGL" type="undefined">
            <param name="face" type="GLenum"/>
            <param name="mode" type="GLenum"/>
        </function>
        <accepts function="enable" parameter="cap">
            <token name="POLYGON_OFFSET_LINE_WEBGL" value="0x2A02"/>
        </accepts>
        <accepts function="disable" parameter="cap">
            <token name="POLYGON_OFFSET_LINE_WEBGL" value="0x2A02"/>
        </accepts>
        <accepts function="isEnabled" parameter="cap">
            <token name="POLYGON_OFFSET_LINE_WEBGL" value="0x2A02"/>
        </accepts>
        <accepts function="getParameter" parameter="pname">
            <token name="POLYGON_MODE_WEBGL" value="0x0B40" returns="GLenum"/>
            <token name="POLYGON_OFFSET_LINE_WEBGL" value="0x2A02" returns="GLboolean"/>
        </accepts>
        <accepts function="polygonModeWEBGL" parameter="face">
            <token name="FRONT_AND_BACK" value="0x0408"/>
        </accepts>
        <accepts function="polygonModeWEBGL" parameter="mode">
            <token name="LINE_WEBGL" value="0x1B01"/>
            <token name="FILL_WEBGL" value="0x1B02"/>
        </accepts>
        <revision date="2023-06-01"/>
        <revision date="2023-11-06"/>
    </extension>
    <extension name="WEBGL_provoking_vertex" number="48" status="community" link="https://registry.khronos.org/webgl/extensions/WEBGL_provoking_vertex/">
        <mirrors name="ANGLE_provoking_vertex" link="https://chromium.googlesource.com/angle/angle/+/main/extensions/ANGLE_provoking_vertex.txt"/>
        <onVersion relation="api" version="2.0"/>
        <constant name="FIRST_VERTEX_CONVENTION_WEBGL" value="0x8E4D" type="GLenum"/>
        <constant name="LAST_VERTEX_CONVENTION_WEBGL" value="0x8E4E" type="GLenum"/>
        <constant name="PROVOKING_VERTEX_WEBGL" value="0x8E4F" type="GLenum"/>
        <function name="provokingVertexWEBGL" type="undefined">
            <param name="provokeMode" type="GLenum"/>
        </function>
        <revision date="2022-06-23"/>
        <revision date="2022-07-01"/>
        <revision date="2022-11-01"/>
        <revision date="2022-11-23"/>
        <revision date="2023-01-26"/>
    </extension>
    <extension name="WEBGL_render_shared_exponent" number="60" status="community" link="https://registry.khronos.org/webgl/extensions/WEBGL_render_shared_exponent/">
        <mirrors name="QCOM_render_shared_exponent" link="https://www.khronos.org/registry/OpenGL/extensions/QCOM/QCOM_render_shared_exponent.txt"/>
        <onVersion relation="api" version="2.0"/>
        <accepts function="renderbufferStorage" parameter="internalformat">
            <token name="RGB9_E5" value="0x8C3D"/>
        </accepts>
        <error name="INVALID_OPERATION" value="0x0502"/>
        <revision date="2023-06-01"/>
        <revision date="2024-01-25"/>
        <revision date="2026-06-30"/>
    </extension>
    <extension name="WEBGL_security_sensitive_resources" number="23" status="rejected" link="https://registry.khronos.org/webgl/extensions/rejected/WEBGL_security_sensitive_resources/">
        <onVersion relation="api" version="1.0"/>
        <onExtension name="EXT_frag_depth"/>
        <onExtension name="WEBGL_draw_buffers"/>
        <onExtension name="WEBGL_shared_resources"/>
        <function name="createSecuritySensitiveFramebuffer" type="WebGLFramebuffer" nullable="true"/>
        <function name="createSecuritySensitiveTexture" type="WebGLTexture" nullable="true"/>
        <dictionary name="WebGLContextAttributes">
            <member name="securitySensitiveDrawingBuffer" value="false" type="GLboolean" kind="optional"/>
        </dictionary>
        <error name="INVALID_OPERATION" value="0x0502" functions="readPixels drawArrays drawElements copyTexImage2D copyTexSubImage2D framebufferRenderbuffer acquireSharedResource"/>
        <revision date="2013-09-13"/>
        <revision date="2014-07-15"/>
        <revision date="2019-05-14"/>
    </extension>
    <extension name="WEBGL_shader_pixel_local_storage" number="49" status="draft" link="https://registry.khronos.org/webgl/extensions/WEBGL_shader_pixel_local_storage/">
        <mirrors name="ANGLE_shader_pixel_local_storage" link="https://chromium.googlesource.com/angle/angle/+/refs/heads/main/extensions/ANGLE_shader_pixel_local_storage.txt"/>
        <onVersion relation="api" version="2.0"/>
        <constant name="MAX_PIXEL_LOCAL_STORAGE_PLANES_WEBGL" value="0x96E0" type="GLenum"/>
        <constant name="MAX_COMBINED_DRAW_BUFFERS_AND_PIXEL_LOCAL_STORAGE_PLANES_WEBGL" value="0x96E1" type="GLenum"/>
        <constant name="PIXEL_LOCAL_STORAGE_ACTIVE_PLANES_WEBGL" value="0x96E2" type="GLenum"/>
        <constant name="LOAD_OP_ZERO_WEBGL" value="0x96E3" type="GLenum"/>
        <constant name="LOAD_OP_CLEAR_WEBGL" value="0x96E4" type="GLenum"/>
        <constant name="LOAD_OP_LOAD_WEBGL" value="0x96E5" type="GLenum"/>
        <constant name="STORE_OP_STORE_WEBGL" value="0x96E6" type="GLenum"/>
        <constant name="PIXEL_LOCAL_INTERNAL_FORMAT_WEBGL" value="0x96E7" type="GLenum"/>
        <constant name="PIXEL_LOCAL_TEXTURE_NAME_WEBGL" value="0x96E8" type="GLenum"/>
        <constant name="PIXEL_LOCAL_TEXTURE_LEVEL_WEBGL" value="0x96E9" type="GLenum"/>
        <constant name="PIXEL_LOCAL_TEXTURE_LAYER_WEBGL" value="0x96EA" type="GLenum"/>
        <constant name="PIXEL_LOCAL_USAGE_WEBGL" value="0x96EB" type="GLenum"/>
        <constant name="PIXEL_LOCAL_CLEAR_VALUE_FLOAT_WEBGL" value="0x96EC" type="GLenum"/>
        <constant name="PIXEL_LOCAL_CLEAR_VALUE_INT_WEBGL" value="0x96ED" type="GLenum"/>
        <constant name="PIXEL_LOCAL_CLEAR_VALUE_UNSIGNED_INT_WEBGL" value="0x96EE" type="GLenum"/>
        <constant name="PIXEL_LOCAL_USAGE_ALWAYS_NONCOHERENT_BIT_WEBGL" value="0x0001" type="GLenum"/>
        <function name="isCoherent" type="GLboolean"/>
        <function name="framebufferTexturePixelLocalStorageWEBGL" type="undefined">
            <param name="plane" type="GLint"/>
            <param name="texture" type="WebGLTexture" nullable="true"/>
            <param name="level" type="GLint"/>
            <param name="layer" type="GLint"/>
            <param name="usage" type="GLbitfield"/>
        </function>
        <function name="framebufferPixelLocalClearValuefvWEBGL" type="undefined">
            <param name="plane" type="GLint"/>
            <param name="value" type="Float32List"/>
            <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
        </function>
        <function name="framebufferPixelLocalClearValueivWEBGL" type="undefined">
            <param name="plane" type="GLint"/>
            <param name="value" type="Int32List"/>
            <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
        </function>
        <function name="framebufferPixelLocalClearValueuivWEBGL" type="undefined">
            <param name="plane" type="GLint"/>
            <param name="value" type="Uint32List"/>
            <param name="srcOffset" value="0" type="unsigned long long" kind="optional"/>
        </function>
        <function name="beginPixelLocalStorageWEBGL" type="undefined">
            <param name="loadops" shape="sequence">
                <of type="GLenum"/>
            </param>
        </function>
        <function name="endPixelLocalStorageWEBGL" type="undefined">
            <param name="storeops" shape="sequence">
                <of type="GLenum"/>
            </param>
        </function>
        <function name="pixelLocalStorageBarrierWEBGL" type="undefined"/>
        <function name="getFramebufferPixelLocalStorageParameterWEBGL" type="any">
            <param name="plane" type="GLint"/>
            <param name="pname" type="GLenum"/>
        </function>
        <accepts function="getParameter" parameter="pname">
            <token name="MAX_PIXEL_LOCAL_STORAGE_PLANES_WEBGL" value="0x96E0" returns="GLint"/>
            <token name="MAX_COMBINED_DRAW_BUFFERS_AND_PIXEL_LOCAL_STORAGE_PLANES_WEBGL" value="0x96E1" returns="GLint"/>
            <token name="PIXEL_LOCAL_STORAGE_ACTIVE_PLANES_WEBGL" value="0x96E2" returns="GLint"/>
        </accepts>
        <accepts function="beginPixelLocalStorageWEBGL" parameter="loadops">
            <token name="LOAD_OP_ZERO_WEBGL" value="0x96E3"/>
            <token name="LOAD_OP_CLEAR_WEBGL" value="0x96E4"/>
            <token name="LOAD_OP_LOAD_WEBGL" value="0x96E5"/>
        </accepts>
        <accepts function="endPixelLocalStorageWEBGL" parameter="storeops">
            <token name="STORE_OP_STORE_WEBGL" value="0x96E6"/>
        </accepts>
        <accepts function="getFramebufferPixelLocalStorageParameterWEBGL" parameter="pname">
            <token name="PIXEL_LOCAL_INTERNAL_FORMAT_WEBGL" value="0x96E7" returns="GLenum"/>
            <token name="PIXEL_LOCAL_TEXTURE_NAME_WEBGL" value="0x96E8" returns="WebGLTexture?"/>
            <token name="PIXEL_LOCAL_TEXTURE_LEVEL_WEBGL" value="0x96E9" returns="GLint"/>
            <token name="PIXEL_LOCAL_TEXTURE_LAYER_WEBGL" value="0x96EA" returns="GLint"/>
            <token name="PIXEL_LOCAL_USAGE_WEBGL" value="0x96EB" returns="GLbitfield"/>
            <token name="PIXEL_LOCAL_CLEAR_VALUE_FLOAT_WEBGL" value="0x96EC" returns="Float32Array"/>
            <token name="PIXEL_LOCAL_CLEAR_VALUE_INT_WEBGL" value="0x96ED" returns="Int32Array"/>
            <token name="PIXEL_LOCAL_CLEAR_VALUE_UNSIGNED_INT_WEBGL" value="0x96EE" returns="Uint32Array"/>
        </accepts>
        <error name="INVALID_OPERATION" value="0x0502" functions="framebufferTexturePixelLocalStorageWEBGL"/>
        <error name="INVALID_VALUE" value="0x0501" functions="framebufferPixelLocalClearValuefvWEBGL"/>
        <error name="INVALID_VALUE" value="0x0501" functions="framebufferPixelLocalClearValueivWEBGL"/>
        <error name="INVALID_VALUE" value="0x0501" functions="framebufferPixelLocalClearValueuivWEBGL"/>
        <revision date="2022-12-06"/>
        <revision date="2023-09-08"/>
        <revision date="2025-03-24"/>
        <revision date="2026-02-20"/>
        <revision date="2026-03-02"/>
        <revision date="2026-06-25"/>
    </extension>
    <extension name="WEBGL_shared_resources" number="22" status="rejected" link="https://registry.khronos.org/webgl/extensions/rejected/WEBGL_shared_resources/">
        <onVersion relation="api" version="1.0"/>
        <constant name="READ_ONLY" value="0x0001" type="GLenum"/>
        <constant name="EXCLUSIVE" value="0x0004" type="GLenum"/>
        <constant name="READ_FRAMEBUFFER" value="0x8CA8" type="GLenum"/>
        <constant name="DRAW_FRAMEBUFFER" value="0x8CA9" type="GLenum"/>
        <function name="acquireSharedResource" type="long">
            <param name="resource" type="WebGLSharedObject"/>
            <param name="mode" type="GLenum"/>
            <param name="callback" type="AcquireSharedResourcesCallback"/>
        </function>
        <function name="releaseSharedResource" type="undefined">
            <param name="resource" type="WebGLSharedObject"/>
        </function>
        <function name="cancelAcquireSharedResource" type="undefined">
            <param name="id" type="long"/>
        </function>
        <attribute name="group" type="WebGLShareGroup" kind="readonly"/>
        <callback name="AcquireSharedResourcesCallback" type="undefined"/>
        <interface name="WebGLBuffer" extends="WebGLSharedObject"/>
        <interface name="WebGLProgram" extends="WebGLSharedObject"/>
        <interface name="WebGLRenderbuffer" extends="WebGLSharedObject"/>
        <interface name="WebGLShader" extends="WebGLSharedObject"/>
        <interface name="WebGLShareGroup"/>
        <interface name="WebGLSharedObject" extends="WebGLObject"/>
        <interface name="WebGLTexture" extends="WebGLSharedObject"/>
        <error name="INVALID_OPERATION" value="0x0502" functions="bindBuffer bindTexture framebufferTexture2D bindRenderbuffer framebufferRenderbuffer attachShader useProgram"/>
        <error name="INVALID_FRAMEBUFFER_OPERATION" value="0x0506" functions="drawArrays drawElements readPixels"/>
        <error name="INVALID_OPERATION" value="0x0502" functions="drawArrays drawElements readPixels"/>
        <revision date="2012-02-06"/>
        <revision date="2013-05-14"/>
        <revision date="2014-07-15"/>
        <revision date="2018-05-02"/>
    </extension>
    <extension name="WEBGL_stencil_texturing" number="61" status="community" link="https://registry.khronos.org/webgl/extensions/WEBGL_stencil_texturing/">
        <mirrors name="ANGLE_stencil_texturing" link="https://chromium.googlesource.com/angle/angle/+/HEAD/extensions/ANGLE_stencil_texturing.txt"/>
        <onVersion relation="api" version="2.0"/>
        <constant name="DEPTH_STENCIL_TEXTURE_MODE_WEBGL" value="0x90EA" type="GLenum"/>
        <constant name="STENCIL_INDEX_WEBGL" value="0x1901" type="GLenum"/>
        <accepts function="texParameterf" parameter="pname">
            <token name="DEPTH_STENCIL_TEXTURE_MODE_WEBGL" value="0x90EA"/>
        </accepts>
        <accepts function="texParameterf" parameter="param">
            <token name="DEPTH_COMPONENT" value="0x1902"/>
            <token name="STENCIL_INDEX_WEBGL" value="0x1901"/>
        </accepts>
        <accepts function="texParameteri" parameter="pname">
            <token name="DEPTH_STENCIL_TEXTURE_MODE_WEBGL" value="0x90EA"/>
        </accepts>
        <accepts function="texParameteri" parameter="param">
            <token name="DEPTH_COMPONENT" value="0x1902"/>
            <token name="STENCIL_INDEX_WEBGL" value="0x1901"/>
        </accepts>
        <accepts function="getTexParameter" parameter="pname">
            <token name="DEPTH_STENCIL_TEXTURE_MODE_WEBGL" value="0x90EA" returns="GLenum"/>
        </accepts>
        <revision date="2023-06-01"/>
        <revision date="2024-01-25"/>
    </extension>
    <extension name="WEBGL_subarray_uploads" status="rejected" link="https://registry.khronos.org/webgl/extensions/rejected/WEBGL_subarray_uploads/">
        <onVersion relation="api" version="1.0"/>
        <function name="bufferSubData" type="undefined">
            <param name="target" type="GLenum"/>
            <param name="bufferOffset" type="GLsizeiptr"/>
            <param name="subarrayOffset" type="GLsizeiptr"/>
            <param name="subarraySize" type="GLsizeiptr"/>
            <param name="data" shape="union">
                <of type="ArrayBuffer"/>
                <of type="SharedArrayBuffer"/>
            </param>
        </function>
        <function name="compressedTexSubImage2D" type="undefined">
            <param name="target" type="GLenum"/>
            <param name="level" type="GLint"/>
            <param name="xoffset" type="GLint"/>
            <param name="yoffset" type="GLint"/>
            <param name="width" type="GLsizei"/>
            <param name="height" type="GLsizei"/>
            <param name="sizedFormat" type="GLenum"/>
            <param name="subarrayOffset" type="GLsizeiptr"/>
            <param name="subarraySize" type="GLsizeiptr"/>
            <param name="data" shape="union">
                <of type="ArrayBuffer"/>
                <of type="SharedArrayBuffer"/>
            </param>
        </function>
        <function name="texSubImage2D" type="undefined">
            <param name="target" type="GLenum"/>
            <param name="level" type="GLint"/>
            <param name="xoffset" type="GLint"/>
            <param name="yoffset" type="GLint"/>
            <param name="width" type="GLsizei"/>
            <param name="height" type="GLsizei"/>
            <param name="format" type="GLenum"/>
            <param name="type" type="GLenum"/>
            <param name="subarrayOffset" type="GLsizeiptr"/>
            <param name="subarraySize" type="GLsizeiptr"/>
            <param name="data" shape="union">
                <of type="ArrayBuffer"/>
                <of type="SharedArrayBuffer"/>
            </param>
        </function>
        <revision date="2016-06-07"/>
        <revision date="2022-01-27"/>
    </extension>
    <extension name="WEBGL_subscribe_uniform" status="rejected" link="https://registry.khronos.org/webgl/extensions/rejected/WEBGL_subscribe_uniform/">
        <onVersion relation="api" version="1.0"/>
        <constant name="SUBSCRIBED_VALUES_BUFFER" value="0x924B" type="GLenum"/>
        <constant name="MOUSE_POSITION" value="0x924C" type="GLenum"/>
        <function name="createValuebuffer" type="WebGLValuebuffer" nullable="true"/>
        <function name="deleteValuebuffer" type="undefined">
            <param name="buffer" type="WebGLValuebuffer" nullable="true"/>
        </function>
        <function name="isValuebuffer" type="undefined">
            <param name="buffer" type="WebGLValuebuffer" nullable="true"/>
        </function>
        <function name="bindValuebuffer" type="undefined">
            <param name="target" type="GLenum"/>
            <param name="buffer" type="WebGLValuebuffer" nullable="true"/>
        </function>
        <function name="subscribeValue" type="undefined">
            <param name="traget" type="GLenum"/>
            <param name="subscription" type="GLenum"/>
        </function>
        <function name="populateSubscribedValues" type="undefined">
            <param name="target" type="GLenum"/>
        </function>
        <function name="uniformValuebuffer" type="undefined">
            <param name="location" type="WebGLUniformLocation" nullable="true"/>
            <param name="target" type="GLenum"/>
            <param name="subscription" type="GLenum"/>
        </function>
        <interface name="WebGLValuebuffer"/>
        <accepts function="bindValuebuffer" parameter="target">
            <token name="SUBSCRIBED_VALUES_BUFFER" value="0x924B"/>
        </accepts>
        <accepts function="subscribeValuebuffer" parameter="target">
            <token name="SUBSCRIBED_VALUES_BUFFER" value="0x924B"/>
        </accepts>
        <accepts function="subscribeValuebuffer" parameter="subscription">
            <token name="MOUSE_POSITION" value="0x924C"/>
        </accepts>
        <accepts function="populateSubscribedValues" parameter="target">
            <token name="SUBSCRIBED_VALUES_BUFFER" value="0x924B"/>
        </accepts>
        <accepts function="uniformValuebuffer" parameter="target">
            <token name="SUBSCRIBED_VALUES_BUFFER" value="0x924B"/>
        </accepts>
        <accepts function="uniformValuebuffer" parameter="subscription">
            <token name="MOUSE_POSITION" value="0x924C"/>
        </accepts>
        <revision date="2014-11-13"/>
        <revision date="2016-04-14"/>
    </extension>
    <extension name="WEBGL_texture_from_depth_video" status="rejected" link="https://registry.khronos.org/webgl/extensions/rejected/WEBGL_texture_from_depth_video/">
        <onVersion relation="api" version="1.0"/>
        <revision date="2014-11-03"/>
        <revision date="2015-01-24"/>
    </extension>
    <extension name="WEBGL_texture_multisample" status="rejected" link="https://registry.khronos.org/webgl/extensions/rejected/WEBGL_texture_multisample/">
        <onVersion relation="api" version="2.0"/>
        <constant name="TEXTURE_2D_MULTISAMPLE" value="0x9100" type="GLenum"/>
        <function name="texStorage2DMultisample" type="undefined">
            <param name="target" type="GLenum"/>
            <param name="samples" type="GLsizei"/>
            <param name="internalformat" type="GLenum"/>
            <param name="width" type="GLsizei"/>
            <param name="height" type="GLsizei"/>
            <param name="fixedsamplelocations" type="GLboolean"/>
        </function>
        <revision date="2017-12-18"/>
        <revision date="2022-01-27"/>
    </extension>
    <extension name="WEBGL_texture_source_iframe" status="rejected" link="https://registry.khronos.org/webgl/extensions/rejected/WEBGL_texture_source_iframe/">
        <onVersion relation="api" version="1.0"/>
        <onVersion relation="api" version="2.0"/>
        <function name="bindTextureSource" shape="promise">
            <of type="undefined"/>
            <param name="target" type="GLenum"/>
            <param name="iframe" type="HTMLIFrameElement"/>
        </function>
        <function name="requestFrame" shape="promise">
            <of type="undefined"/>
            <param name="target" type="GLenum"/>
        </function>
        <opaque name="HTMLIFrameElement"/>
        <accepts function="bindTextureSource" parameter="target">
            <token name="TEXTURE_2D" value="0x0DE1"/>
        </accepts>
        <error name="INVALID_ENUM" value="0x0500" functions="bindTextureSource"/>
        <error name="INVALID_OPERATION" value="0x0502" functions="bindTextureSource"/>
        <revision date="2017-09-20"/>
        <revision date="2023-07-10"/>
    </extension>
    <extension name="WEBGL_video_texture" status="proposal" link="https://registry.khronos.org/webgl/extensions/proposals/WEBGL_video_texture/">
        <mirrors name="OES_EGL_image_external" link="https://www.khronos.org/registry/gles/extensions/OES/OES_EGL_image_external.txt"/>
        <onVersion relation="api" version="1.0"/>
        <glsl name="WEBGL_video_texture" stages="fragment">
            <builtin kind="type" name="samplerVideoWEBGL" type=""/>
            <builtin kind="function" name="textureVideoWEBGL" type="vec4">
                <takes type="samplerVideoWEBGL"/>
                <takes type="vec2"/>
            </builtin>
        </glsl>
        <constant name="TEXTURE_VIDEO_IMAGE_WEBGL" value="0x9248" type="GLenum"/>
        <constant name="SAMPLER_VIDEO_IMAGE_WEBGL" value="0x9249" type="GLenum"/>
        <function name="shareVideoImageWEBGL" type="WebGLVideoFrameInfo">
            <param name="target" type="GLenum"/>
            <param name="video" type="HTMLVideoElement"/>
        </function>
        <function name="releaseVideoImageWEBGL" type="undefined">
            <param name="target" type="GLenum"/>
        </function>
        <interface name="WebGLVideoFrameInfo">
            <attribute name="currentTime" type="double" kind="readonly"/>
            <attribute name="textureWidth" type="unsigned long" kind="readonly"/>
            <attribute name="textureHeight" type="unsigned long" kind="readonly"/>
        </interface>
        <revision date="2016-11-05"/>
        <revision date="2017-01-10"/>
        <revision date="2017-08-03"/>
        <revision date="2019-04-10"/>
        <revision date="2019-10-25"/>
        <revision date="2019-10-29"/>
        <revision date="2020-05-13"/>
    </extension>
    <extension name="WEBGL_webcodecs_video_frame" status="proposal" link="https://registry.khronos.org/webgl/extensions/proposals/WEBGL_webcodecs_video_frame/">
        <onVersion relation="api" version="1.0"/>
        <function name="importVideoFrame" type="WebGLWebCodecsVideoFrameHandle">
            <param name="videoFrame" type="VideoFrame"/>
        </function>
        <function name="releaseVideoFrame" type="boolean">
            <param name="handle" type="WebGLWebCodecsVideoFrameHandle"/>
        </function>
        <dictionary name="WebGLWebCodecsTextureInfo">
            <member name="texture" type="WebGLTexture" kind="optional"/>
            <member name="target" type="GLenum" kind="optional"/>
            <member name="samplerType" type="DOMString" kind="optional"/>
            <member name="samplerFunc" type="DOMString" kind="optional"/>
            <member name="components" type="DOMString" kind="optional"/>
        </dictionary>
        <dictionary name="WebGLWebCodecsVideoFrameHandle">
            <member name="requiredExtension" type="DOMString" nullable="true" kind="optional"/>
            <member name="colorSpace" type="VideoFrameColorSpace" kind="optional"/>
            <member name="pixelFormat" type="DOMString" nullable="true" kind="optional"/>
            <member name="colorConversionShaderFunc" type="DOMString" kind="optional"/>
        </dictionary>
        <opaque name="VideoFrameColorSpace"/>
        <revision date="2020-11-25"/>
        <revision date="2020-12-28"/>
    </extension>
</catalog>
