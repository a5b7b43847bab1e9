<?xml version="1.0" encoding="UTF-8"?>
<!-- Which parameters take which tokens, where the WebGL registry does not say; see docs/errata.md. -->
<errata version="2">
  <erratum id="webgl1-tokens" core="1.0">
    <reason>The core IDL ties no constant to a function. Chromium 156, Firefox 153 ESR and WebKitGTK 2.50 all
      take these. The kinds of number are those of the WebGL 1.0 specification.</reason>
    <accepts parameters="bindBuffer.target" tokens="ARRAY_BUFFER ELEMENT_ARRAY_BUFFER"/>
    <accepts parameters="bindFramebuffer.target" tokens="FRAMEBUFFER"/>
    <accepts parameters="bindTexture.target" tokens="TEXTURE_2D TEXTURE_CUBE_MAP"/>
    <accepts parameters="blendEquation.mode blendEquationSeparate.modeAlpha blendEquationSeparate.modeRGB"
        tokens="FUNC_ADD FUNC_SUBTRACT FUNC_REVERSE_SUBTRACT"/>
    <accepts parameters="blendFunc.dfactor blendFuncSeparate.dstAlpha blendFuncSeparate.dstRGB"
        tokens="ZERO ONE SRC_COLOR ONE_MINUS_SRC_COLOR SRC_ALPHA ONE_MINUS_SRC_ALPHA DST_ALPHA ONE_MINUS_DST_ALPHA
        DST_COLOR ONE_MINUS_DST_COLOR CONSTANT_COLOR ONE_MINUS_CONSTANT_COLOR CONSTANT_ALPHA ONE_MINUS_CONSTANT_ALPHA"/>
    <accepts parameters="blendFunc.sfactor blendFuncSeparate.srcAlpha blendFuncSeparate.srcRGB"
        tokens="ZERO ONE SRC_COLOR ONE_MINUS_SRC_COLOR SRC_ALPHA ONE_MINUS_SRC_ALPHA DST_ALPHA ONE_MINUS_DST_ALPHA
        DST_COLOR ONE_MINUS_DST_COLOR SRC_ALPHA_SATURATE CONSTANT_COLOR ONE_MINUS_CONSTANT_COLOR CONSTANT_ALPHA
        ONE_MINUS_CONSTANT_ALPHA"/>
    <accepts parameters="bufferData.usage" tokens="STREAM_DRAW STATIC_DRAW DYNAMIC_DRAW"/>
    <accepts parameters="cullFace.mode" tokens="FRONT BACK FRONT_AND_BACK"/>
    <accepts parameters="depthFunc.func" tokens="NEVER LESS EQUAL LEQUAL GREATER NOTEQUAL GEQUAL ALWAYS"/>
    <accepts parameters="disable.cap enable.cap isEnabled.cap"
        tokens="CULL_FACE DEPTH_TEST STENCIL_TEST DITHER BLEND SCISSOR_TEST POLYGON_OFFSET_FILL SAMPLE_ALPHA_TO_COVERAGE
        SAMPLE_COVERAGE"/>
    <accepts parameters="drawElements.mode"
        tokens="POINTS LINES LINE_LOOP LINE_STRIP TRIANGLES TRIANGLE_STRIP TRIANGLE_FAN"/>
    <accepts parameters="drawElements.type" tokens="UNSIGNED_BYTE UNSIGNED_SHORT"/>
    <accepts parameters="framebufferRenderbuffer.attachment framebufferTexture2D.attachment
        getFramebufferAttachmentParameter.attachment"
        tokens="DEPTH_STENCIL_ATTACHMENT COLOR_ATTACHMENT0 DEPTH_ATTACHMENT STENCIL_ATTACHMENT"/>
    <accepts parameters="frontFace.mode" tokens="CW CCW"/>
    <accepts parameters="getBufferParameter.pname" returns="GLenum" tokens="BUFFER_USAGE"/>
    <accepts parameters="getBufferParameter.pname" returns="GLint" tokens="BUFFER_SIZE"/>
    <accepts parameters="getFramebufferAttachmentParameter.pname" returns="(WebGLRenderbuffer or WebGLTexture)?"
        tokens="FRAMEBUFFER_ATTACHMENT_OBJECT_NAME"/>
    <accepts parameters="getFramebufferAttachmentParameter.pname" returns="GLenum"
        tokens="FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE"/>
    <accepts parameters="getFramebufferAttachmentParameter.pname" returns="GLint"
        tokens="FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL"/>
    <accepts parameters="getParameter.pname" returns="DOMString"
        tokens="VENDOR RENDERER VERSION SHADING_LANGUAGE_VERSION"/>
    <accepts parameters="getParameter.pname" returns="Float32Array"
        tokens="DEPTH_RANGE COLOR_CLEAR_VALUE BLEND_COLOR ALIASED_POINT_SIZE_RANGE ALIASED_LINE_WIDTH_RANGE"/>
    <accepts parameters="getParameter.pname" returns="GLboolean"
        tokens="CULL_FACE DEPTH_TEST DEPTH_WRITEMASK STENCIL_TEST DITHER BLEND SCISSOR_TEST POLYGON_OFFSET_FILL
        SAMPLE_ALPHA_TO_COVERAGE SAMPLE_COVERAGE SAMPLE_COVERAGE_INVERT UNPACK_FLIP_Y_WEBGL
        UNPACK_PREMULTIPLY_ALPHA_WEBGL"/>
    <accepts parameters="getParameter.pname" returns="GLenum"
        tokens="CULL_FACE_MODE FRONT_FACE DEPTH_FUNC STENCIL_FUNC STENCIL_FAIL STENCIL_PASS_DEPTH_FAIL
        STENCIL_PASS_DEPTH_PASS BLEND_EQUATION BLEND_EQUATION_RGB BLEND_DST_RGB BLEND_SRC_RGB BLEND_DST_ALPHA
        BLEND_SRC_ALPHA GENERATE_MIPMAP_HINT ACTIVE_TEXTURE STENCIL_BACK_FUNC STENCIL_BACK_FAIL
        STENCIL_BACK_PASS_DEPTH_FAIL STENCIL_BACK_PASS_DEPTH_PASS BLEND_EQUATION_ALPHA IMPLEMENTATION_COLOR_READ_TYPE
        IMPLEMENTATION_COLOR_READ_FORMAT UNPACK_COLORSPACE_CONVERSION_WEBGL"/>
    <accepts parameters="getParameter.pname" returns="GLfloat"
        tokens="LINE_WIDTH DEPTH_CLEAR_VALUE POLYGON_OFFSET_UNITS POLYGON_OFFSET_FACTOR SAMPLE_COVERAGE_VALUE"/>
    <accepts parameters="getParameter.pname" returns="GLint"
        tokens="STENCIL_CLEAR_VALUE STENCIL_REF UNPACK_ALIGNMENT PACK_ALIGNMENT MAX_TEXTURE_SIZE SUBPIXEL_BITS RED_BITS
        GREEN_BITS BLUE_BITS ALPHA_BITS DEPTH_BITS STENCIL_BITS SAMPLE_BUFFERS SAMPLES MAX_RENDERBUFFER_SIZE
        MAX_CUBE_MAP_TEXTURE_SIZE MAX_VERTEX_ATTRIBS MAX_TEXTURE_IMAGE_UNITS MAX_VERTEX_TEXTURE_IMAGE_UNITS
        MAX_COMBINED_TEXTURE_IMAGE_UNITS STENCIL_BACK_REF MAX_VERTEX_UNIFORM_VECTORS MAX_VARYING_VECTORS
        MAX_FRAGMENT_UNIFORM_VECTORS"/>
    <accepts parameters="getParameter.pname" returns="GLuint"
        tokens="STENCIL_VALUE_MASK STENCIL_WRITEMASK STENCIL_BACK_VALUE_MASK STENCIL_BACK_WRITEMASK"/>
    <accepts parameters="getParameter.pname" returns="Int32Array" tokens="VIEWPORT SCISSOR_BOX MAX_VIEWPORT_DIMS"/>
    <accepts parameters="getParameter.pname" returns="Uint32Array" tokens="COMPRESSED_TEXTURE_FORMATS"/>
    <accepts parameters="getParameter.pname" returns="WebGLBuffer?"
        tokens="ARRAY_BUFFER_BINDING ELEMENT_ARRAY_BUFFER_BINDING"/>
    <accepts parameters="getParameter.pname" returns="WebGLFramebuffer?" tokens="FRAMEBUFFER_BINDING"/>
    <accepts parameters="getParameter.pname" returns="WebGLProgram?" tokens="CURRENT_PROGRAM"/>
    <accepts parameters="getParameter.pname" returns="WebGLRenderbuffer?" tokens="RENDERBUFFER_BINDING"/>
    <accepts parameters="getParameter.pname" returns="WebGLTexture?"
        tokens="TEXTURE_BINDING_2D TEXTURE_BINDING_CUBE_MAP"/>
    <accepts parameters="getParameter.pname" returns="sequence&lt;GLboolean>" tokens="COLOR_WRITEMASK"/>
    <accepts parameters="getProgramParameter.pname" returns="GLboolean"
        tokens="DELETE_STATUS LINK_STATUS VALIDATE_STATUS"/>
    <accepts parameters="getProgramParameter.pname" returns="GLint"
        tokens="ATTACHED_SHADERS ACTIVE_UNIFORMS ACTIVE_ATTRIBUTES"/>
    <accepts parameters="getRenderbufferParameter.pname" returns="GLenum" tokens="RENDERBUFFER_INTERNAL_FORMAT"/>
    <accepts parameters="getRenderbufferParameter.pname" returns="GLint"
        tokens="RENDERBUFFER_WIDTH RENDERBUFFER_HEIGHT RENDERBUFFER_RED_SIZE RENDERBUFFER_GREEN_SIZE
        RENDERBUFFER_BLUE_SIZE RENDERBUFFER_ALPHA_SIZE RENDERBUFFER_DEPTH_SIZE RENDERBUFFER_STENCIL_SIZE"/>
    <accepts parameters="getShaderParameter.pname" returns="GLboolean" tokens="DELETE_STATUS COMPILE_STATUS"/>
    <accepts parameters="getShaderParameter.pname" returns="GLenum" tokens="SHADER_TYPE"/>
    <accepts parameters="getTexParameter.pname" returns="GLenum"
        tokens="TEXTURE_MAG_FILTER TEXTURE_MIN_FILTER TEXTURE_WRAP_S TEXTURE_WRAP_T"/>
    <accepts parameters="getVertexAttrib.pname" returns="Float32Array" tokens="CURRENT_VERTEX_ATTRIB"/>
    <accepts parameters="getVertexAttrib.pname" returns="GLboolean"
        tokens="VERTEX_ATTRIB_ARRAY_ENABLED VERTEX_ATTRIB_ARRAY_NORMALIZED"/>
    <accepts parameters="getVertexAttrib.pname" returns="GLenum" tokens="VERTEX_ATTRIB_ARRAY_TYPE"/>
    <accepts parameters="getVertexAttrib.pname" returns="GLint"
        tokens="VERTEX_ATTRIB_ARRAY_SIZE VERTEX_ATTRIB_ARRAY_STRIDE"/>
    <accepts parameters="getVertexAttrib.pname" returns="WebGLBuffer?" tokens="VERTEX_ATTRIB_ARRAY_BUFFER_BINDING"/>
    <accepts parameters="hint.mode" tokens="DONT_CARE FASTEST NICEST"/>
    <accepts parameters="hint.target" tokens="GENERATE_MIPMAP_HINT"/>
    <accepts parameters="renderbufferStorage.internalformat"
        tokens="RGBA4 RGB5_A1 DEPTH_COMPONENT16 DEPTH_STENCIL STENCIL_INDEX8 RGB565"/>
    <accepts parameters="texImage2D.format texImage2D.internalformat"
        tokens="ALPHA RGB RGBA LUMINANCE LUMINANCE_ALPHA"/>
    <accepts parameters="texImage2D.type"
        tokens="UNSIGNED_BYTE UNSIGNED_SHORT_4_4_4_4 UNSIGNED_SHORT_5_5_5_1 UNSIGNED_SHORT_5_6_5"/>
    <accepts parameters="texParameterf.param texParameteri.param"
        tokens="NEAREST LINEAR NEAREST_MIPMAP_NEAREST LINEAR_MIPMAP_NEAREST NEAREST_MIPMAP_LINEAR LINEAR_MIPMAP_LINEAR
        REPEAT CLAMP_TO_EDGE MIRRORED_REPEAT"/>
    <accepts parameters="texParameterf.pname texParameteri.pname"
        tokens="TEXTURE_MAG_FILTER TEXTURE_MIN_FILTER TEXTURE_WRAP_S TEXTURE_WRAP_T"/>
    <accepts parameters="vertexAttribPointer.type" tokens="BYTE UNSIGNED_BYTE SHORT UNSIGNED_SHORT FLOAT"/>
    <accepts parameters="activeTexture.texture" tokens="TEXTURE*"/>
    <accepts parameters="bufferData.target bufferSubData.target getBufferParameter.target"
        tokens="ARRAY_BUFFER ELEMENT_ARRAY_BUFFER"/>
    <accepts parameters="checkFramebufferStatus.target framebufferRenderbuffer.target framebufferTexture2D.target
        getFramebufferAttachmentParameter.target"
        tokens="FRAMEBUFFER"/>
    <accepts parameters="bindRenderbuffer.target framebufferRenderbuffer.renderbuffertarget getRenderbufferParameter.target
        renderbufferStorage.target"
        tokens="RENDERBUFFER"/>
    <accepts parameters="clear.mask" tokens="COLOR_BUFFER_BIT DEPTH_BUFFER_BIT STENCIL_BUFFER_BIT"/>
    <accepts parameters="createShader.type getShaderPrecisionFormat.shadertype"
        tokens="VERTEX_SHADER FRAGMENT_SHADER"/>
    <accepts parameters="drawArrays.mode"
        tokens="POINTS LINES LINE_LOOP LINE_STRIP TRIANGLES TRIANGLE_STRIP TRIANGLE_FAN"/>
    <accepts parameters="drawingBufferStorage.sizedFormat" tokens="RGBA8"/>
    <accepts parameters="getShaderPrecisionFormat.precisiontype"
        tokens="LOW_FLOAT MEDIUM_FLOAT HIGH_FLOAT LOW_INT MEDIUM_INT HIGH_INT"/>
    <accepts parameters="getVertexAttribOffset.pname" tokens="VERTEX_ATTRIB_ARRAY_POINTER"/>
    <accepts parameters="pixelStorei.pname"
        tokens="PACK_ALIGNMENT UNPACK_ALIGNMENT UNPACK_FLIP_Y_WEBGL UNPACK_PREMULTIPLY_ALPHA_WEBGL
        UNPACK_COLORSPACE_CONVERSION_WEBGL"/>
    <accepts parameters="pixelStorei.param" tokens="NONE BROWSER_DEFAULT_WEBGL"/>
    <accepts parameters="readPixels.format" tokens="RGBA"/>
    <accepts parameters="readPixels.type" tokens="UNSIGNED_BYTE"/>
    <accepts parameters="stencilFunc.func stencilFuncSeparate.func"
        tokens="NEVER LESS EQUAL LEQUAL GREATER NOTEQUAL GEQUAL ALWAYS"/>
    <accepts parameters="stencilFuncSeparate.face stencilMaskSeparate.face stencilOpSeparate.face"
        tokens="FRONT BACK FRONT_AND_BACK"/>
    <accepts parameters="stencilOp.fail stencilOp.zfail stencilOp.zpass stencilOpSeparate.fail stencilOpSeparate.zfail
        stencilOpSeparate.zpass"
        tokens="KEEP ZERO REPLACE INCR INCR_WRAP DECR DECR_WRAP INVERT"/>
    <accepts parameters="generateMipmap.target getTexParameter.target texParameterf.target texParameteri.target"
        tokens="TEXTURE_2D TEXTURE_CUBE_MAP"/>
    <accepts parameters="compressedTexImage2D.target compressedTexSubImage2D.target copyTexImage2D.target
        copyTexSubImage2D.target texImage2D.target texSubImage2D.target framebufferTexture2D.textarget"
        tokens="TEXTURE_2D TEXTURE_CUBE_MAP_POSITIVE_X TEXTURE_CUBE_MAP_NEGATIVE_X TEXTURE_CUBE_MAP_POSITIVE_Y
        TEXTURE_CUBE_MAP_NEGATIVE_Y TEXTURE_CUBE_MAP_POSITIVE_Z TEXTURE_CUBE_MAP_NEGATIVE_Z"/>
    <accepts parameters="copyTexImage2D.internalformat texSubImage2D.format"
        tokens="ALPHA RGB RGBA LUMINANCE LUMINANCE_ALPHA"/>
    <accepts parameters="texSubImage2D.type"
        tokens="UNSIGNED_BYTE UNSIGNED_SHORT_4_4_4_4 UNSIGNED_SHORT_5_5_5_1 UNSIGNED_SHORT_5_6_5"/>
  </erratum>
  <erratum id="webgl2-tokens" core="2.0">
    <reason>The core IDL ties no constant to a function. Chromium 156, Firefox 153 ESR and WebKitGTK 2.50 all
      take these. The kinds of number are those of the WebGL 2.0 specification.</reason>
    <accepts parameters="bindBuffer.target"
        tokens="PIXEL_PACK_BUFFER PIXEL_UNPACK_BUFFER UNIFORM_BUFFER TRANSFORM_FEEDBACK_BUFFER COPY_READ_BUFFER
        COPY_WRITE_BUFFER"/>
    <accepts parameters="bindFramebuffer.target" tokens="READ_FRAMEBUFFER DRAW_FRAMEBUFFER"/>
    <accepts parameters="bindTexture.target" tokens="TEXTURE_3D TEXTURE_2D_ARRAY"/>
    <accepts parameters="blendEquation.mode blendEquationSeparate.modeAlpha blendEquationSeparate.modeRGB"
        tokens="MIN MAX"/>
    <accepts parameters="blendFunc.dfactor blendFuncSeparate.dstAlpha blendFuncSeparate.dstRGB"
        tokens="SRC_ALPHA_SATURATE"/>
    <accepts parameters="bufferData.usage"
        tokens="STREAM_READ STREAM_COPY STATIC_READ STATIC_COPY DYNAMIC_READ DYNAMIC_COPY"/>
    <accepts parameters="disable.cap enable.cap isEnabled.cap" tokens="RASTERIZER_DISCARD"/>
    <accepts parameters="drawElements.type" tokens="UNSIGNED_INT"/>
    <accepts parameters="framebufferRenderbuffer.attachment framebufferTexture2D.attachment
        getFramebufferAttachmentParameter.attachment"
        tokens="COLOR_ATTACHMENT*"/>
    <accepts parameters="getActiveUniformBlockParameter.pname" returns="GLboolean"
        tokens="UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER"/>
    <accepts parameters="getActiveUniformBlockParameter.pname" returns="GLuint"
        tokens="UNIFORM_BLOCK_BINDING UNIFORM_BLOCK_DATA_SIZE UNIFORM_BLOCK_ACTIVE_UNIFORMS"/>
    <accepts parameters="getActiveUniformBlockParameter.pname" returns="Uint32Array"
        tokens="UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES"/>
    <accepts parameters="getActiveUniforms.pname" returns="sequence&lt;GLboolean>" tokens="UNIFORM_IS_ROW_MAJOR"/>
    <accepts parameters="getActiveUniforms.pname" returns="sequence&lt;GLenum>" tokens="UNIFORM_TYPE"/>
    <accepts parameters="getActiveUniforms.pname" returns="sequence&lt;GLint>"
        tokens="UNIFORM_BLOCK_INDEX UNIFORM_OFFSET UNIFORM_ARRAY_STRIDE UNIFORM_MATRIX_STRIDE"/>
    <accepts parameters="getActiveUniforms.pname" returns="sequence&lt;GLuint>" tokens="UNIFORM_SIZE"/>
    <accepts parameters="getFramebufferAttachmentParameter.pname" returns="GLenum"
        tokens="FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE"/>
    <accepts parameters="getFramebufferAttachmentParameter.pname" returns="GLint"
        tokens="FRAMEBUFFER_ATTACHMENT_RED_SIZE FRAMEBUFFER_ATTACHMENT_GREEN_SIZE FRAMEBUFFER_ATTACHMENT_BLUE_SIZE
        FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE
        FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER"/>
    <accepts parameters="getIndexedParameter.target" returns="GLintptr"
        tokens="UNIFORM_BUFFER_START TRANSFORM_FEEDBACK_BUFFER_START"/>
    <accepts parameters="getIndexedParameter.target" returns="GLsizeiptr"
        tokens="UNIFORM_BUFFER_SIZE TRANSFORM_FEEDBACK_BUFFER_SIZE"/>
    <accepts parameters="getIndexedParameter.target" returns="WebGLBuffer?"
        tokens="UNIFORM_BUFFER_BINDING TRANSFORM_FEEDBACK_BUFFER_BINDING"/>
    <accepts parameters="getInternalformatParameter.pname" returns="Int32Array" tokens="SAMPLES"/>
    <accepts parameters="getParameter.pname" returns="GLboolean"
        tokens="RASTERIZER_DISCARD TRANSFORM_FEEDBACK_PAUSED TRANSFORM_FEEDBACK_ACTIVE"/>
    <accepts parameters="getParameter.pname" returns="GLenum"
        tokens="READ_BUFFER DRAW_BUFFER* FRAGMENT_SHADER_DERIVATIVE_HINT"/>
    <accepts parameters="getParameter.pname" returns="GLfloat" tokens="MAX_TEXTURE_LOD_BIAS"/>
    <accepts parameters="getParameter.pname" returns="GLint"
        tokens="UNPACK_ROW_LENGTH UNPACK_SKIP_ROWS UNPACK_SKIP_PIXELS PACK_ROW_LENGTH PACK_SKIP_ROWS PACK_SKIP_PIXELS
        UNPACK_SKIP_IMAGES UNPACK_IMAGE_HEIGHT MAX_3D_TEXTURE_SIZE MAX_ELEMENTS_VERTICES MAX_ELEMENTS_INDICES
        MAX_DRAW_BUFFERS MAX_ARRAY_TEXTURE_LAYERS MIN_PROGRAM_TEXEL_OFFSET MAX_PROGRAM_TEXEL_OFFSET
        MAX_VERTEX_UNIFORM_BLOCKS MAX_FRAGMENT_UNIFORM_BLOCKS MAX_COMBINED_UNIFORM_BLOCKS MAX_UNIFORM_BUFFER_BINDINGS
        UNIFORM_BUFFER_OFFSET_ALIGNMENT MAX_FRAGMENT_UNIFORM_COMPONENTS MAX_VERTEX_UNIFORM_COMPONENTS
        MAX_VARYING_COMPONENTS MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS
        MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS MAX_COLOR_ATTACHMENTS MAX_SAMPLES MAX_VERTEX_OUTPUT_COMPONENTS
        MAX_FRAGMENT_INPUT_COMPONENTS"/>
    <accepts parameters="getParameter.pname" returns="GLint64"
        tokens="MAX_UNIFORM_BLOCK_SIZE MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS
        MAX_ELEMENT_INDEX MAX_SERVER_WAIT_TIMEOUT MAX_CLIENT_WAIT_TIMEOUT_WEBGL"/>
    <accepts parameters="getParameter.pname" returns="WebGLBuffer?"
        tokens="PIXEL_PACK_BUFFER_BINDING PIXEL_UNPACK_BUFFER_BINDING UNIFORM_BUFFER_BINDING
        TRANSFORM_FEEDBACK_BUFFER_BINDING COPY_READ_BUFFER_BINDING COPY_WRITE_BUFFER_BINDING"/>
    <accepts parameters="getParameter.pname" returns="WebGLFramebuffer?" tokens="READ_FRAMEBUFFER_BINDING"/>
    <accepts parameters="getParameter.pname" returns="WebGLSampler?" tokens="SAMPLER_BINDING"/>
    <accepts parameters="getParameter.pname" returns="WebGLTexture?"
        tokens="TEXTURE_BINDING_3D TEXTURE_BINDING_2D_ARRAY"/>
    <accepts parameters="getParameter.pname" returns="WebGLTransformFeedback?" tokens="TRANSFORM_FEEDBACK_BINDING"/>
    <accepts parameters="getParameter.pname" returns="WebGLVertexArrayObject?" tokens="VERTEX_ARRAY_BINDING"/>
    <accepts parameters="getProgramParameter.pname" returns="GLenum" tokens="TRANSFORM_FEEDBACK_BUFFER_MODE"/>
    <accepts parameters="getProgramParameter.pname" returns="GLint"
        tokens="ACTIVE_UNIFORM_BLOCKS TRANSFORM_FEEDBACK_VARYINGS"/>
    <accepts parameters="getQuery.target"
        tokens="ANY_SAMPLES_PASSED TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN ANY_SAMPLES_PASSED_CONSERVATIVE"/>
    <accepts parameters="getQueryParameter.pname" returns="GLboolean" tokens="QUERY_RESULT_AVAILABLE"/>
    <accepts parameters="getQueryParameter.pname" returns="GLuint" tokens="QUERY_RESULT"/>
    <accepts parameters="getRenderbufferParameter.pname" returns="GLint" tokens="RENDERBUFFER_SAMPLES"/>
    <accepts parameters="getSamplerParameter.pname" returns="GLenum"
        tokens="TEXTURE_MAG_FILTER TEXTURE_MIN_FILTER TEXTURE_WRAP_S TEXTURE_WRAP_T TEXTURE_WRAP_R TEXTURE_COMPARE_MODE
        TEXTURE_COMPARE_FUNC"/>
    <accepts parameters="getSamplerParameter.pname getTexParameter.pname" returns="GLfloat"
        tokens="TEXTURE_MIN_LOD TEXTURE_MAX_LOD"/>
    <accepts parameters="getSyncParameter.pname" returns="GLbitfield" tokens="SYNC_FLAGS"/>
    <accepts parameters="getSyncParameter.pname" returns="GLenum" tokens="OBJECT_TYPE SYNC_CONDITION SYNC_STATUS"/>
    <accepts parameters="getTexParameter.pname" returns="GLboolean" tokens="TEXTURE_IMMUTABLE_FORMAT"/>
    <accepts parameters="getTexParameter.pname" returns="GLenum"
        tokens="TEXTURE_WRAP_R TEXTURE_COMPARE_MODE TEXTURE_COMPARE_FUNC"/>
    <accepts parameters="getTexParameter.pname" returns="GLint" tokens="TEXTURE_BASE_LEVEL TEXTURE_MAX_LEVEL"/>
    <accepts parameters="getTexParameter.pname" returns="GLuint" tokens="TEXTURE_IMMUTABLE_LEVELS"/>
    <accepts parameters="getVertexAttrib.pname" returns="GLboolean" tokens="VERTEX_ATTRIB_ARRAY_INTEGER"/>
    <accepts parameters="getVertexAttrib.pname" returns="GLint" tokens="VERTEX_ATTRIB_ARRAY_DIVISOR"/>
    <accepts parameters="hint.target" tokens="FRAGMENT_SHADER_DERIVATIVE_HINT"/>
    <accepts parameters="renderbufferStorage.internalformat"
        tokens="RGB8 RGBA8 RGB10_A2 DEPTH_COMPONENT24 R8 RG8 R8I R8UI R16I R16UI R32I R32UI RG8I RG8UI RG16I RG16UI
        RG32I RG32UI DEPTH24_STENCIL8 SRGB8_ALPHA8 DEPTH_COMPONENT32F DEPTH32F_STENCIL8 RGBA32UI RGBA16UI RGBA8UI
        RGBA32I RGBA16I RGBA8I RGB10_A2UI"/>
    <accepts parameters="getInternalformatParameter.internalformat renderbufferStorageMultisample.internalformat"
        tokens="RGB8 RGBA4 RGB5_A1 RGBA8 RGB10_A2 DEPTH_COMPONENT16 DEPTH_COMPONENT24 R8 RG8 R8I R8UI R16I R16UI R32I
        R32UI RG8I RG8UI RG16I RG16UI RG32I RG32UI DEPTH_STENCIL DEPTH24_STENCIL8 SRGB8_ALPHA8 DEPTH_COMPONENT32F
        DEPTH32F_STENCIL8 STENCIL_INDEX8 RGB565 RGBA32UI RGBA16UI RGBA8UI RGBA32I RGBA16I RGBA8I RGB10_A2UI"/>
    <accepts parameters="samplerParameterf.param samplerParameteri.param"
        tokens="NONE NEVER LESS EQUAL LEQUAL GREATER NOTEQUAL GEQUAL ALWAYS NEAREST LINEAR NEAREST_MIPMAP_NEAREST
        LINEAR_MIPMAP_NEAREST NEAREST_MIPMAP_LINEAR LINEAR_MIPMAP_LINEAR REPEAT CLAMP_TO_EDGE MIRRORED_REPEAT
        COMPARE_REF_TO_TEXTURE"/>
    <accepts parameters="samplerParameterf.pname samplerParameteri.pname"
        tokens="TEXTURE_MAG_FILTER TEXTURE_MIN_FILTER TEXTURE_WRAP_S TEXTURE_WRAP_T TEXTURE_WRAP_R TEXTURE_MIN_LOD
        TEXTURE_MAX_LOD TEXTURE_COMPARE_MODE TEXTURE_COMPARE_FUNC"/>
    <accepts parameters="texParameterf.param texParameteri.param"
        tokens="NONE NEVER LESS EQUAL LEQUAL GREATER NOTEQUAL GEQUAL ALWAYS COMPARE_REF_TO_TEXTURE"/>
    <accepts parameters="texParameterf.pname texParameteri.pname"
        tokens="TEXTURE_WRAP_R TEXTURE_MIN_LOD TEXTURE_MAX_LOD TEXTURE_BASE_LEVEL TEXTURE_MAX_LEVEL TEXTURE_COMPARE_MODE
        TEXTURE_COMPARE_FUNC"/>
    <accepts parameters="texStorage2D.internalformat texStorage3D.internalformat"
        tokens="RGB8 RGBA4 RGB5_A1 RGBA8 RGB10_A2 DEPTH_COMPONENT16 DEPTH_COMPONENT24 R8 RG8 R16F R32F RG16F RG32F R8I
        R8UI R16I R16UI R32I R32UI RG8I RG8UI RG16I RG16UI RG32I RG32UI RGBA32F RGB32F RGBA16F RGB16F DEPTH24_STENCIL8
        R11F_G11F_B10F RGB9_E5 SRGB8 SRGB8_ALPHA8 DEPTH_COMPONENT32F DEPTH32F_STENCIL8 RGB565 RGBA32UI RGB32UI RGBA16UI
        RGB16UI RGBA8UI RGB8UI RGBA32I RGB32I RGBA16I RGB16I RGBA8I RGB8I R8_SNORM RG8_SNORM RGB8_SNORM RGBA8_SNORM
        RGB10_A2UI"/>
    <accepts parameters="vertexAttribIPointer.type" tokens="BYTE UNSIGNED_BYTE SHORT UNSIGNED_SHORT INT UNSIGNED_INT"/>
    <accepts parameters="vertexAttribPointer.type"
        tokens="INT UNSIGNED_INT HALF_FLOAT UNSIGNED_INT_2_10_10_10_REV INT_2_10_10_10_REV"/>
    <accepts parameters="getParameter.pname" returns="WebGLFramebuffer?" tokens="DRAW_FRAMEBUFFER_BINDING"/>
    <accepts parameters="getQuery.pname" tokens="CURRENT_QUERY"/>
    <accepts parameters="getVertexAttrib.pname" returns="(Float32Array or Int32Array or Uint32Array)"
        tokens="CURRENT_VERTEX_ATTRIB"/>
    <accepts parameters="bufferData.target bufferSubData.target getBufferParameter.target"
        tokens="PIXEL_PACK_BUFFER PIXEL_UNPACK_BUFFER UNIFORM_BUFFER TRANSFORM_FEEDBACK_BUFFER COPY_READ_BUFFER
        COPY_WRITE_BUFFER"/>
    <accepts parameters="copyBufferSubData.readTarget copyBufferSubData.writeTarget getBufferSubData.target"
        tokens="ARRAY_BUFFER ELEMENT_ARRAY_BUFFER PIXEL_PACK_BUFFER PIXEL_UNPACK_BUFFER UNIFORM_BUFFER
        TRANSFORM_FEEDBACK_BUFFER COPY_READ_BUFFER COPY_WRITE_BUFFER"/>
    <accepts parameters="bindBufferBase.target bindBufferRange.target"
        tokens="UNIFORM_BUFFER TRANSFORM_FEEDBACK_BUFFER"/>
    <accepts parameters="bindTransformFeedback.target" tokens="TRANSFORM_FEEDBACK"/>
    <accepts parameters="beginTransformFeedback.primitiveMode" tokens="POINTS LINES TRIANGLES"/>
    <accepts parameters="transformFeedbackVaryings.bufferMode" tokens="INTERLEAVED_ATTRIBS SEPARATE_ATTRIBS"/>
    <accepts parameters="beginQuery.target endQuery.target"
        tokens="ANY_SAMPLES_PASSED ANY_SAMPLES_PASSED_CONSERVATIVE TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN"/>
    <accepts parameters="checkFramebufferStatus.target framebufferRenderbuffer.target framebufferTexture2D.target
        getFramebufferAttachmentParameter.target"
        tokens="READ_FRAMEBUFFER DRAW_FRAMEBUFFER"/>
    <accepts parameters="framebufferTextureLayer.target invalidateFramebuffer.target invalidateSubFramebuffer.target"
        tokens="FRAMEBUFFER READ_FRAMEBUFFER DRAW_FRAMEBUFFER"/>
    <accepts parameters="framebufferTextureLayer.attachment"
        tokens="COLOR_ATTACHMENT* DEPTH_ATTACHMENT STENCIL_ATTACHMENT DEPTH_STENCIL_ATTACHMENT"/>
    <accepts parameters="invalidateFramebuffer.attachments invalidateSubFramebuffer.attachments"
        tokens="COLOR_ATTACHMENT* DEPTH_ATTACHMENT STENCIL_ATTACHMENT DEPTH_STENCIL_ATTACHMENT COLOR DEPTH STENCIL"/>
    <accepts parameters="drawBuffers.buffers readBuffer.src" tokens="NONE BACK COLOR_ATTACHMENT*"/>
    <accepts parameters="blitFramebuffer.mask" tokens="COLOR_BUFFER_BIT DEPTH_BUFFER_BIT STENCIL_BUFFER_BIT"/>
    <accepts parameters="blitFramebuffer.filter" tokens="NEAREST LINEAR"/>
    <accepts parameters="clearBufferfv.buffer" tokens="COLOR DEPTH"/>
    <accepts parameters="clearBufferiv.buffer" tokens="COLOR STENCIL"/>
    <accepts parameters="clearBufferuiv.buffer" tokens="COLOR"/>
    <accepts parameters="clearBufferfi.buffer" tokens="DEPTH_STENCIL"/>
    <accepts parameters="drawArraysInstanced.mode drawElementsInstanced.mode drawRangeElements.mode"
        tokens="POINTS LINES LINE_LOOP LINE_STRIP TRIANGLES TRIANGLE_STRIP TRIANGLE_FAN"/>
    <accepts parameters="drawElementsInstanced.type drawRangeElements.type"
        tokens="UNSIGNED_BYTE UNSIGNED_SHORT UNSIGNED_INT"/>
    <accepts parameters="drawingBufferStorage.sizedFormat" tokens="SRGB8_ALPHA8"/>
    <accepts parameters="fenceSync.condition" tokens="SYNC_GPU_COMMANDS_COMPLETE"/>
    <accepts parameters="clientWaitSync.flags" tokens="SYNC_FLUSH_COMMANDS_BIT"/>
    <accepts parameters="waitSync.timeout" tokens="TIMEOUT_IGNORED"/>
    <accepts parameters="getInternalformatParameter.target renderbufferStorageMultisample.target"
        tokens="RENDERBUFFER"/>
    <accepts parameters="pixelStorei.pname"
        tokens="PACK_ROW_LENGTH PACK_SKIP_PIXELS PACK_SKIP_ROWS UNPACK_ROW_LENGTH UNPACK_IMAGE_HEIGHT UNPACK_SKIP_PIXELS
        UNPACK_SKIP_ROWS UNPACK_SKIP_IMAGES"/>
    <accepts parameters="readPixels.format" tokens="RGBA_INTEGER"/>
    <accepts parameters="readPixels.type" tokens="INT UNSIGNED_INT"/>
    <accepts parameters="generateMipmap.target getTexParameter.target texParameterf.target texParameteri.target"
        tokens="TEXTURE_3D TEXTURE_2D_ARRAY"/>
    <accepts parameters="texStorage2D.target" tokens="TEXTURE_2D TEXTURE_CUBE_MAP"/>
    <accepts parameters="compressedTexImage3D.target compressedTexSubImage3D.target copyTexSubImage3D.target texImage3D.target
        texStorage3D.target texSubImage3D.target"
        tokens="TEXTURE_3D TEXTURE_2D_ARRAY"/>
    <accepts parameters="copyTexImage2D.internalformat" tokens="R8 RG8 RGB8 RGBA8"/>
    <accepts parameters="texImage2D.internalformat texImage3D.internalformat"
        tokens="R8 R8_SNORM R16F R32F R8I R8UI R16I R16UI R32I R32UI RG8 RG8_SNORM RG16F RG32F RG8I RG8UI RG16I RG16UI
        RG32I RG32UI RGB8 RGB8_SNORM RGB16F RGB32F RGB8I RGB8UI RGB16I RGB16UI RGB32I RGB32UI RGBA8 RGBA8_SNORM
        RGBA16F RGBA32F RGBA8I RGBA8UI RGBA16I RGBA16UI RGBA32I RGBA32UI SRGB8 SRGB8_ALPHA8 RGB565 RGB5_A1 RGBA4
        RGB10_A2 RGB10_A2UI R11F_G11F_B10F RGB9_E5 DEPTH_COMPONENT16 DEPTH_COMPONENT24 DEPTH_COMPONENT32F
        DEPTH24_STENCIL8 DEPTH32F_STENCIL8"/>
    <accepts parameters="texImage2D.format texImage3D.format texSubImage2D.format texSubImage3D.format"
        tokens="RED RED_INTEGER RG RG_INTEGER RGB_INTEGER RGBA_INTEGER DEPTH_COMPONENT DEPTH_STENCIL"/>
    <accepts parameters="texImage2D.type texImage3D.type texSubImage2D.type texSubImage3D.type"
        tokens="BYTE HALF_FLOAT FLOAT SHORT UNSIGNED_SHORT INT UNSIGNED_INT UNSIGNED_INT_2_10_10_10_REV
        UNSIGNED_INT_10F_11F_11F_REV UNSIGNED_INT_5_9_9_9_REV UNSIGNED_INT_24_8"/>
    <accepts parameters="texImage2D.type texImage3D.type" tokens="FLOAT_32_UNSIGNED_INT_24_8_REV"/>
    <accepts parameters="getInternalformatParameter.internalformat" tokens="RGB RGBA"/>
    <accepts parameters="texImage3D.internalformat texImage3D.format texSubImage3D.format"
        tokens="ALPHA LUMINANCE LUMINANCE_ALPHA RGB RGBA"/>
    <accepts parameters="texImage3D.type texSubImage3D.type"
        tokens="UNSIGNED_BYTE UNSIGNED_SHORT_5_6_5 UNSIGNED_SHORT_4_4_4_4 UNSIGNED_SHORT_5_5_5_1"/>
  </erratum>

  <erratum id="webgl1-errors" core="1.0">
    <reason>It is only a result: that of getError.</reason>
    <unused tokens="NO_ERROR INVALID_ENUM INVALID_VALUE INVALID_OPERATION INVALID_FRAMEBUFFER_OPERATION OUT_OF_MEMORY
        CONTEXT_LOST_WEBGL"/>
  </erratum>
  <erratum id="webgl1-variables" core="1.0">
    <reason>It is only a result: the type of a variable in a shader, as getActiveUniform and its kin give it.</reason>
    <unused tokens="FLOAT_VEC* INT_VEC* BOOL BOOL_VEC* FLOAT_MAT* SAMPLER_2D SAMPLER_CUBE"/>
  </erratum>
  <erratum id="webgl2-variables" core="2.0">
    <reason>It is only a result: the type of a variable in a shader, as getActiveUniform and its kin give it.</reason>
    <unused tokens="FLOAT_MAT2x* FLOAT_MAT3x* FLOAT_MAT4x* UNSIGNED_INT_VEC* SAMPLER_3D SAMPLER_2D_SHADOW
        SAMPLER_2D_ARRAY SAMPLER_2D_ARRAY_SHADOW SAMPLER_CUBE_SHADOW INT_SAMPLER_2D INT_SAMPLER_3D
        INT_SAMPLER_CUBE INT_SAMPLER_2D_ARRAY UNSIGNED_INT_SAMPLER_2D UNSIGNED_INT_SAMPLER_3D
        UNSIGNED_INT_SAMPLER_CUBE UNSIGNED_INT_SAMPLER_2D_ARRAY"/>
  </erratum>
  <erratum id="webgl1-framebuffer-status" core="1.0">
    <reason>It is only a result: that of checkFramebufferStatus.</reason>
    <unused tokens="FRAMEBUFFER_COMPLETE FRAMEBUFFER_INCOMPLETE_ATTACHMENT FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT
        FRAMEBUFFER_INCOMPLETE_DIMENSIONS FRAMEBUFFER_UNSUPPORTED"/>
  </erratum>
  <erratum id="webgl2-framebuffer-status" core="2.0">
    <reason>It is only a result: that of checkFramebufferStatus.</reason>
    <unused tokens="FRAMEBUFFER_INCOMPLETE_MULTISAMPLE"/>
  </erratum>
  <erratum id="webgl1-attachment-type" core="1.0">
    <reason>It is only a result: that of the query FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE.</reason>
    <unused tokens="TEXTURE"/>
  </erratum>
  <erratum id="webgl2-attachment-type" core="2.0">
    <reason>It is only a result: that of the query FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE.</reason>
    <unused tokens="FRAMEBUFFER_DEFAULT"/>
  </erratum>
  <erratum id="webgl2-color-encoding" core="2.0">
    <reason>It is only a result: that of the query FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING.</reason>
    <unused tokens="SRGB"/>
  </erratum>
  <erratum id="webgl2-component-type" core="2.0">
    <reason>It is only a result: that of the query FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE.</reason>
    <unused tokens="UNSIGNED_NORMALIZED SIGNED_NORMALIZED"/>
  </erratum>
  <erratum id="webgl2-sync-type" core="2.0">
    <reason>It is only a result: that of the query OBJECT_TYPE.</reason>
    <unused tokens="SYNC_FENCE"/>
  </erratum>
  <erratum id="webgl2-sync-status" core="2.0">
    <reason>It is only a result: that of the query SYNC_STATUS.</reason>
    <unused tokens="SIGNALED UNSIGNALED"/>
  </erratum>
  <erratum id="webgl2-wait" core="2.0">
    <reason>It is only a result: that of clientWaitSync.</reason>
    <unused tokens="ALREADY_SIGNALED CONDITION_SATISFIED TIMEOUT_EXPIRED WAIT_FAILED"/>
  </erratum>
  <erratum id="webgl2-no-index" core="2.0">
    <reason>It is only a result: that of getUniformIndices and getUniformBlockIndex for an unknown name.</reason>
    <unused tokens="INVALID_INDEX"/>
  </erratum>

  <erratum id="angle-instanced-arrays-tokens" extensions="ANGLE_instanced_arrays WEBGL_multi_draw">
    <reason>The text only points to the native extension, which WEBGL_multi_draw enables too. Measured in
      Chromium 156, Firefox 153 ESR and WebKitGTK 2.50, as far as they offer the extension.</reason>
    <accepts parameters="getVertexAttrib.pname" returns="GLint" tokens="VERTEX_ATTRIB_ARRAY_DIVISOR_ANGLE"/>
  </erratum>
  <erratum id="ext-color-buffer-half-float-tokens" extensions="EXT_color_buffer_half_float OES_texture_half_float WEBGL_color_buffer_float OES_texture_float">
    <reason>The texture extensions enable the color buffer extensions, whose texts give no type for the query.
      Measured in Chromium 156, Firefox 153 ESR and WebKitGTK 2.50, as far as they offer the
      extension.</reason>
    <accepts parameters="getFramebufferAttachmentParameter.pname" returns="GLenum"
        tokens="FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE_EXT"/>
  </erratum>
  <erratum id="oes-texture-float-tokens" extensions="OES_texture_float">
    <reason>Its text only points to the native extension, and it enables WEBGL_color_buffer_float.
      Measured in Chromium 156, Firefox 153 ESR and WebKitGTK 2.50,
      as far as they offer the extension.</reason>
    <accepts parameters="renderbufferStorage.internalformat" tokens="RGBA32F_EXT"/>
    <accepts parameters="texImage2D.type" tokens="FLOAT"/>
  </erratum>
  <erratum id="oes-texture-half-float-tokens" extensions="OES_texture_half_float">
    <reason>It enables EXT_color_buffer_half_float in Firefox 153 ESR and WebKitGTK 2.50.</reason>
    <accepts parameters="renderbufferStorage.internalformat" tokens="RGBA16F_EXT RGB16F_EXT"/>
  </erratum>
  <erratum id="webgl-color-buffer-float-tokens" extensions="WEBGL_color_buffer_float EXT_color_buffer_half_float">
    <reason>It is only a result: that of the query FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE_EXT.</reason>
    <unused tokens="UNSIGNED_NORMALIZED_EXT"/>
  </erratum>
  <erratum id="ovr-multiview2-tokens" extensions="OVR_multiview2">
    <reason>It is only a result: that of checkFramebufferStatus.</reason>
    <unused tokens="FRAMEBUFFER_INCOMPLETE_VIEW_TARGETS_OVR"/>
  </erratum>
  <erratum id="ext-disjoint-timer-query-webgl2-tokens" extensions="EXT_disjoint_timer_query_webgl2">
    <reason>A timer query has a result of 64 bits, as in EXT_disjoint_timer_query.</reason>
    <accepts parameters="getQueryParameter.pname" returns="GLuint64" tokens="QUERY_RESULT"/>
  </erratum>
  <erratum id="ext-srgb-tokens" extensions="EXT_sRGB">
    <reason>The text gives no type for the query. Measured in Chromium 156, Firefox 153 ESR and WebKitGTK
      2.50, as far as they offer the extension.</reason>
    <accepts parameters="getFramebufferAttachmentParameter.pname" returns="GLenum"
        tokens="FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING_EXT"/>
  </erratum>
  <erratum id="ext-texture-filter-anisotropic-tokens" extensions="EXT_texture_filter_anisotropic">
    <reason>The types are those of the state tables of the native extension.</reason>
    <accepts parameters="getParameter.pname" returns="GLfloat" tokens="MAX_TEXTURE_MAX_ANISOTROPY_EXT"/>
    <accepts parameters="getTexParameter.pname getSamplerParameter.pname" returns="GLfloat"
        tokens="TEXTURE_MAX_ANISOTROPY_EXT"/>
  </erratum>
  <erratum id="ext-texture-norm16-tokens" extensions="EXT_texture_norm16">
    <reason>The text leaves the texture formats to the native extension. Storage was measured in WebKitGTK
      2.50.</reason>
    <accepts parameters="texImage2D.internalformat texImage3D.internalformat texStorage2D.internalformat
        texStorage3D.internalformat"
        tokens="R16_EXT RG16_EXT RGB16_EXT RGBA16_EXT R16_SNORM_EXT RG16_SNORM_EXT RGB16_SNORM_EXT RGBA16_SNORM_EXT"/>
  </erratum>
  <erratum id="khr-parallel-shader-compile-tokens" extensions="KHR_parallel_shader_compile">
    <reason>The text names no function. Measured in Chromium 156, Firefox 153 ESR and WebKitGTK 2.50, as far
      as they offer the extension.</reason>
    <accepts parameters="getProgramParameter.pname getShaderParameter.pname" returns="GLboolean"
        tokens="COMPLETION_STATUS_KHR"/>
  </erratum>
  <erratum id="oes-standard-derivatives-tokens" extensions="OES_standard_derivatives">
    <reason>The text gives no type for the query. Measured in Chromium 156, Firefox 153 ESR and WebKitGTK
      2.50, as far as they offer the extension.</reason>
    <accepts parameters="getParameter.pname" returns="GLenum" tokens="FRAGMENT_SHADER_DERIVATIVE_HINT_OES"/>
  </erratum>
  <erratum id="oes-vertex-array-object-tokens" extensions="OES_vertex_array_object">
    <reason>The text only points to the native extension. Measured in Chromium 156, Firefox 153 ESR and
      WebKitGTK 2.50, as far as they offer the extension.</reason>
    <accepts parameters="getParameter.pname" returns="WebGLVertexArrayObjectOES?" tokens="VERTEX_ARRAY_BINDING_OES"/>
  </erratum>
  <erratum id="webgl-clip-cull-distance-tokens" extensions="WEBGL_clip_cull_distance">
    <reason>The text leaves its tokens to the native extension. Measured in Chromium 156, Firefox 153 ESR and
      WebKitGTK 2.50, as far as they offer the extension.</reason>
    <accepts parameters="getParameter.pname" returns="GLuint"
        tokens="MAX_CLIP_DISTANCES_WEBGL MAX_CULL_DISTANCES_WEBGL MAX_COMBINED_CLIP_AND_CULL_DISTANCES_WEBGL"/>
    <accepts parameters="getParameter.pname" returns="GLboolean" tokens="CLIP_DISTANCE*_WEBGL"/>
    <accepts parameters="enable.cap" tokens="CLIP_DISTANCE*_WEBGL"/>
  </erratum>
  <erratum id="webgl-color-buffer-float-rgb" extensions="WEBGL_color_buffer_float">
    <reason>The text leaves RGB32F optional, and none of the measured browsers takes it.</reason>
    <refuses parameters="renderbufferStorage.internalformat" tokens="RGB32F"/>
  </erratum>
  <erratum id="webgl-depth-texture-tokens" extensions="WEBGL_depth_texture">
    <reason>The text calls the attachment of framebufferTexture2D its target. Browsers take those two tokens
      there without the extension.</reason>
    <refuses parameters="framebufferTexture2D.target" tokens="DEPTH_ATTACHMENT DEPTH_STENCIL_ATTACHMENT"/>
  </erratum>
  <erratum id="webgl-draw-buffers-tokens" extensions="WEBGL_draw_buffers">
    <reason>The text leaves its tokens to the native extension. Measured in Chromium 156, Firefox 153 ESR and
      WebKitGTK 2.50, as far as they offer the extension. They stop at the number of buffers that the driver
      has.</reason>
    <accepts parameters="getParameter.pname" returns="GLint"
        tokens="MAX_COLOR_ATTACHMENTS_WEBGL MAX_DRAW_BUFFERS_WEBGL"/>
    <accepts parameters="getParameter.pname" returns="GLenum" tokens="DRAW_BUFFER*_WEBGL"/>
    <accepts parameters="framebufferRenderbuffer.attachment" tokens="COLOR_ATTACHMENT*_WEBGL"/>
    <accepts parameters="drawBuffersWEBGL.buffers" tokens="NONE BACK COLOR_ATTACHMENT*_WEBGL"/>
  </erratum>
  <erratum id="webgl-provoking-vertex-tokens" extensions="WEBGL_provoking_vertex">
    <reason>From the native extension ANGLE_provoking_vertex; none of the measured browsers offers
      it.</reason>
    <accepts parameters="provokingVertexWEBGL.provokeMode"
        tokens="FIRST_VERTEX_CONVENTION_WEBGL LAST_VERTEX_CONVENTION_WEBGL"/>
    <accepts parameters="getParameter.pname" returns="GLenum" tokens="PROVOKING_VERTEX_WEBGL"/>
  </erratum>
  <erratum id="webgl-shader-pixel-local-storage-tokens" extensions="WEBGL_shader_pixel_local_storage">
    <reason>It is the one bit of the parameter usage in the native extension
      ANGLE_shader_pixel_local_storage.</reason>
    <accepts parameters="framebufferTexturePixelLocalStorageWEBGL.usage"
        tokens="PIXEL_LOCAL_USAGE_ALWAYS_NONCOHERENT_BIT_WEBGL"/>
  </erratum>

  <erratum id="related-functions">
    <reason>A text often names one function of several that take the same tokens. Measured in Chromium 156,
      Firefox 153 ESR and WebKitGTK 2.50, as far as they offer the extension.</reason>
    <alike parameters="texImage2D.type" to="texSubImage2D.type"/>
    <alike parameters="enable.cap" to="disable.cap isEnabled.cap"/>
    <alike parameters="framebufferRenderbuffer.attachment"
        to="framebufferTexture2D.attachment getFramebufferAttachmentParameter.attachment"/>
    <alike parameters="renderbufferStorage.internalformat"
        to="renderbufferStorageMultisample.internalformat getInternalformatParameter.internalformat"/>
    <alike parameters="compressedTexImage2D.internalformat" to="texStorage2D.internalformat"/>
  </erratum>
  <erratum id="compressed-arrays" blockFormatsOnly="true">
    <reason>Block formats go into array textures too; see the erratum arrays.</reason>
    <alike parameters="compressedTexImage2D.internalformat"
        to="compressedTexImage3D.internalformat texStorage3D.internalformat"/>
    <alike parameters="compressedTexSubImage2D.format" to="compressedTexSubImage3D.format"/>
  </erratum>
  <erratum id="depth-no-sub-images" extensions="WEBGL_depth_texture">
    <reason>Its text makes it an error to update a depth texture.</reason>
    <refuses parameters="texSubImage2D.type" tokens="UNSIGNED_SHORT UNSIGNED_INT UNSIGNED_INT_24_8_WEBGL"/>
  </erratum>
  <erratum id="etc1-no-arrays" extensions="WEBGL_compressed_texture_etc1">
    <reason>ETC1 does not; see the erratum etc1-whole-2d-only.</reason>
    <refuses parameters="compressedTexImage3D.internalformat texStorage3D.internalformat"
        tokens="COMPRESSED_RGB_ETC1_WEBGL"/>
  </erratum>
  <erratum id="rgb16f-is-not-multisampled" extensions="EXT_color_buffer_half_float">
    <reason>The text offers RGB16F in WebGL 1 alone, which has no multisampled renderbuffers. Chromium 156,
      Firefox 153 ESR and WebKitGTK 2.50 refuse it in WebGL 2.</reason>
    <refuses parameters="renderbufferStorageMultisample.internalformat getInternalformatParameter.internalformat"
        tokens="RGB16F_EXT"/>
  </erratum>
</errata>
