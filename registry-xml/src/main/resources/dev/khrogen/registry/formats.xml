<?xml version="1.0" encoding="UTF-8"?>
<!-- What can be done with each uncompressed format; see docs/formats.md. -->
<errata version="3">
  <erratum id="formats-of-webgl">
    <reason>The formats of OpenGL ES 2.0, with the attachments that WebGL 1.0 adds and promises. It promises to
      render only to RGBA in bytes; the drivers that were measured take the others too.</reason>
    <allows calls="texImage2D" uses="upload filter mipmap" promised="true"
      formats="ALPHA/ALPHA/UNSIGNED_BYTE LUMINANCE/LUMINANCE/UNSIGNED_BYTE LUMINANCE_ALPHA/LUMINANCE_ALPHA/UNSIGNED_BYTE
        RGB/RGB/UNSIGNED_BYTE RGBA/RGBA/UNSIGNED_BYTE RGB/RGB/UNSIGNED_SHORT_5_6_5
        RGBA/RGBA/UNSIGNED_SHORT_4_4_4_4,UNSIGNED_SHORT_5_5_5_1"/>
    <allows calls="texImage2D" uses="render blend" promised="true" formats="RGBA/RGBA/UNSIGNED_BYTE"/>
    <allows calls="texImage2D" uses="render blend"
      formats="RGB/RGB/UNSIGNED_BYTE,UNSIGNED_SHORT_5_6_5 RGBA/RGBA/UNSIGNED_SHORT_4_4_4_4,UNSIGNED_SHORT_5_5_5_1"/>
    <allows calls="renderbufferStorage" uses="upload render" promised="true"
      formats="DEPTH_COMPONENT16 DEPTH_STENCIL STENCIL_INDEX8"/>
    <allows calls="renderbufferStorage" uses="upload" promised="true" formats="RGB565 RGB5_A1 RGBA4"/>
    <allows calls="renderbufferStorage" uses="render blend" formats="RGB565 RGB5_A1 RGBA4"/>
  </erratum>

  <erratum id="implicit-extensions">
    <reason>The texts of these extensions say that they enable the others where the driver has them.</reason>
    <enables by="OES_texture_float" extension="WEBGL_color_buffer_float"/>
    <enables by="WEBGL_color_buffer_float" extension="EXT_float_blend"/>
    <enables by="EXT_color_buffer_float" extension="EXT_float_blend"/>
  </erratum>

  <erratum id="formats-of-webgl1-extensions" webgl="1.0">
    <reason>From the texts of the extensions, and of those of OpenGL ES that they expose.</reason>
    <allows calls="texImage2D" uses="upload filter" with="EXT_sRGB" promised="true"
      formats="SRGB/SRGB/UNSIGNED_BYTE SRGB_ALPHA_EXT/SRGB_ALPHA_EXT/UNSIGNED_BYTE"/>
    <allows calls="texImage2D" uses="render blend" with="EXT_sRGB" promised="true" formats="SRGB_ALPHA_EXT"/>
    <allows calls="renderbufferStorage" uses="upload render blend" with="EXT_sRGB" promised="true"
      formats="SRGB8_ALPHA8"/>
    <allows calls="texImage2D" uses="upload render" with="WEBGL_depth_texture" promised="true"
      formats="DEPTH_COMPONENT/DEPTH_COMPONENT/UNSIGNED_SHORT,UNSIGNED_INT DEPTH_STENCIL/DEPTH_STENCIL/UNSIGNED_INT_24_8"/>
    <allows calls="texImage2D" uses="upload" with="OES_texture_float" promised="true"
      formats="ALPHA/ALPHA/FLOAT LUMINANCE/LUMINANCE/FLOAT LUMINANCE_ALPHA/LUMINANCE_ALPHA/FLOAT RGB/RGB/FLOAT
        RGBA/RGBA/FLOAT"/>
    <allows calls="texImage2D" uses="filter" with="OES_texture_float_linear" promised="true"
      formats="ALPHA/ALPHA/FLOAT LUMINANCE/LUMINANCE/FLOAT LUMINANCE_ALPHA/LUMINANCE_ALPHA/FLOAT RGB/RGB/FLOAT
        RGBA/RGBA/FLOAT"/>
    <allows calls="texImage2D" uses="upload" with="OES_texture_half_float" promised="true"
      formats="ALPHA/ALPHA/HALF_FLOAT_OES LUMINANCE/LUMINANCE/HALF_FLOAT_OES LUMINANCE_ALPHA/LUMINANCE_ALPHA/HALF_FLOAT_OES
        RGB/RGB/HALF_FLOAT_OES RGBA/RGBA/HALF_FLOAT_OES"/>
    <allows calls="texImage2D" uses="filter" with="OES_texture_half_float_linear" promised="true"
      formats="ALPHA/ALPHA/HALF_FLOAT_OES LUMINANCE/LUMINANCE/HALF_FLOAT_OES LUMINANCE_ALPHA/LUMINANCE_ALPHA/HALF_FLOAT_OES
        RGB/RGB/HALF_FLOAT_OES RGBA/RGBA/HALF_FLOAT_OES"/>
    <allows calls="texImage2D" uses="render" with="WEBGL_color_buffer_float" promised="true" formats="RGBA/RGBA/FLOAT"/>
    <allows calls="texImage2D" uses="blend" with="EXT_float_blend" promised="true" formats="RGBA/RGBA/FLOAT"/>
    <allows calls="renderbufferStorage" uses="upload render" with="WEBGL_color_buffer_float" promised="true"
      formats="RGBA32F"/>
    <allows calls="renderbufferStorage" uses="blend" with="EXT_float_blend" promised="true" formats="RGBA32F"/>
    <allows calls="texImage2D" uses="render blend" with="EXT_color_buffer_half_float" promised="true"
      formats="RGBA/RGBA/HALF_FLOAT_OES"/>
    <allows calls="renderbufferStorage" uses="upload render blend" with="EXT_color_buffer_half_float" promised="true"
      formats="RGBA16F"/>
  </erratum>

  <erratum id="float-mipmaps" webgl="1.0">
    <reason>No text says so, but all three browsers make mipmaps of the floats that they can filter and render to.</reason>
    <allows calls="texImage2D" uses="mipmap" with="OES_texture_float_linear WEBGL_color_buffer_float"
      formats="RGBA/RGBA/FLOAT"/>
    <allows calls="texImage2D" uses="mipmap" with="OES_texture_half_float_linear EXT_color_buffer_half_float"
      formats="RGBA/RGBA/HALF_FLOAT_OES"/>
  </erratum>

  <erratum id="no-webgl1-formats" webgl="1.0">
    <reason>The texts name these for renderbuffers, but as optional, as withdrawn, or for WebGL 2 alone.</reason>
    <denies calls="renderbufferStorage" uses="upload render" formats="RGB16F RGB32F R16F RG16F"/>
  </erratum>

  <erratum id="formats-of-webgl2" webgl="2.0">
    <reason>The sized formats of OpenGL ES 3.0, and what its tables promise of each.</reason>
    <allows calls="texImage2D" uses="upload" promised="true"
      formats="R8/RED/UNSIGNED_BYTE R8_SNORM/RED/BYTE R16F/RED/HALF_FLOAT,FLOAT R32F/RED/FLOAT R8I/RED_INTEGER/BYTE
        R8UI/RED_INTEGER/UNSIGNED_BYTE R16I/RED_INTEGER/SHORT R16UI/RED_INTEGER/UNSIGNED_SHORT R32I/RED_INTEGER/INT
        R32UI/RED_INTEGER/UNSIGNED_INT RG8/RG/UNSIGNED_BYTE RG8_SNORM/RG/BYTE RG16F/RG/HALF_FLOAT,FLOAT
        RG32F/RG/FLOAT RG8I/RG_INTEGER/BYTE RG8UI/RG_INTEGER/UNSIGNED_BYTE RG16I/RG_INTEGER/SHORT
        RG16UI/RG_INTEGER/UNSIGNED_SHORT RG32I/RG_INTEGER/INT RG32UI/RG_INTEGER/UNSIGNED_INT RGB8/RGB/UNSIGNED_BYTE
        RGB8_SNORM/RGB/BYTE RGB16F/RGB/HALF_FLOAT,FLOAT RGB32F/RGB/FLOAT RGB8I/RGB_INTEGER/BYTE
        RGB8UI/RGB_INTEGER/UNSIGNED_BYTE RGB16I/RGB_INTEGER/SHORT RGB16UI/RGB_INTEGER/UNSIGNED_SHORT
        RGB32I/RGB_INTEGER/INT RGB32UI/RGB_INTEGER/UNSIGNED_INT RGBA8/RGBA/UNSIGNED_BYTE RGBA8_SNORM/RGBA/BYTE
        RGBA16F/RGBA/HALF_FLOAT,FLOAT RGBA32F/RGBA/FLOAT RGBA8I/RGBA_INTEGER/BYTE RGBA8UI/RGBA_INTEGER/UNSIGNED_BYTE
        RGBA16I/RGBA_INTEGER/SHORT RGBA16UI/RGBA_INTEGER/UNSIGNED_SHORT RGBA32I/RGBA_INTEGER/INT
        RGBA32UI/RGBA_INTEGER/UNSIGNED_INT SRGB8/RGB/UNSIGNED_BYTE SRGB8_ALPHA8/RGBA/UNSIGNED_BYTE
        RGB565/RGB/UNSIGNED_BYTE,UNSIGNED_SHORT_5_6_5
        RGB5_A1/RGBA/UNSIGNED_BYTE,UNSIGNED_SHORT_5_5_5_1,UNSIGNED_INT_2_10_10_10_REV
        RGBA4/RGBA/UNSIGNED_BYTE,UNSIGNED_SHORT_4_4_4_4 RGB10_A2/RGBA/UNSIGNED_INT_2_10_10_10_REV
        RGB10_A2UI/RGBA_INTEGER/UNSIGNED_INT_2_10_10_10_REV
        R11F_G11F_B10F/RGB/HALF_FLOAT,FLOAT,UNSIGNED_INT_10F_11F_11F_REV
        RGB9_E5/RGB/HALF_FLOAT,FLOAT,UNSIGNED_INT_5_9_9_9_REV
        DEPTH_COMPONENT16/DEPTH_COMPONENT/UNSIGNED_SHORT,UNSIGNED_INT DEPTH_COMPONENT24/DEPTH_COMPONENT/UNSIGNED_INT
        DEPTH_COMPONENT32F/DEPTH_COMPONENT/FLOAT DEPTH24_STENCIL8/DEPTH_STENCIL/UNSIGNED_INT_24_8
        DEPTH32F_STENCIL8/DEPTH_STENCIL/FLOAT_32_UNSIGNED_INT_24_8_REV"/>
    <allows calls="texStorage2D" uses="upload" promised="true"
      formats="R8 R8_SNORM R16F R32F R8I R8UI R16I R16UI R32I R32UI RG8 RG8_SNORM RG16F RG32F RG8I RG8UI RG16I RG16UI RG32I
        RG32UI RGB8 RGB8_SNORM RGB16F RGB32F RGB8I RGB8UI RGB16I RGB16UI RGB32I RGB32UI RGBA8 RGBA8_SNORM RGBA16F
        RGBA32F RGBA8I RGBA8UI RGBA16I RGBA16UI RGBA32I RGBA32UI SRGB8 SRGB8_ALPHA8 RGB565 RGB5_A1 RGBA4 RGB10_A2
        RGB10_A2UI R11F_G11F_B10F RGB9_E5 DEPTH_COMPONENT16 DEPTH_COMPONENT24 DEPTH_COMPONENT32F DEPTH24_STENCIL8
        DEPTH32F_STENCIL8"/>
    <allows calls="texImage2D renderbufferStorage" uses="upload render" promised="true"
      formats="R8I R8UI R16I R16UI R32I R32UI RG8I RG8UI RG16I RG16UI RG32I RG32UI RGBA8I RGBA8UI RGBA16I RGBA16UI RGBA32I
        RGBA32UI RGB10_A2UI DEPTH_COMPONENT16 DEPTH_COMPONENT24 DEPTH_COMPONENT32F DEPTH24_STENCIL8
        DEPTH32F_STENCIL8"/>
    <allows calls="texImage2D renderbufferStorage" uses="upload render blend filter mipmap" promised="true"
      formats="R8 RG8 RGB8 RGB565 RGBA4 RGB5_A1 RGBA8 RGB10_A2 SRGB8_ALPHA8"/>
    <allows calls="texImage2D" uses="render blend" promised="true"
      formats="RGB/RGB/UNSIGNED_BYTE,UNSIGNED_SHORT_5_6_5 RGBA/RGBA/UNSIGNED_SHORT_4_4_4_4,UNSIGNED_SHORT_5_5_5_1"/>
    <allows calls="texImage2D" uses="filter" promised="true"
      formats="R16F RG16F RGBA16F RGB16F R11F_G11F_B10F RGB9_E5 SRGB8 R8_SNORM RG8_SNORM RGB8_SNORM RGBA8_SNORM"/>
  </erratum>

  <erratum id="formats-of-webgl2-extensions" webgl="2.0">
    <reason>From the texts of the extensions. OpenGL ES 3.0 gives mipmaps to what can be both filtered and rendered
      to.</reason>
    <allows calls="texImage2D renderbufferStorage" uses="upload render blend mipmap" with="EXT_color_buffer_float" promised="true"
      formats="R16F RG16F RGBA16F R11F_G11F_B10F"/>
    <allows calls="texImage2D renderbufferStorage" uses="upload render blend mipmap" with="EXT_color_buffer_half_float" promised="true"
      formats="R16F RG16F RGBA16F"/>
    <allows calls="texImage2D renderbufferStorage" uses="upload render" with="EXT_color_buffer_float" promised="true"
      formats="R32F RG32F RGBA32F"/>
    <allows calls="texImage2D renderbufferStorage" uses="blend" with="EXT_float_blend" promised="true"
      formats="R32F RG32F RGBA32F"/>
    <allows calls="texImage2D" uses="filter" with="OES_texture_float_linear" promised="true"
      formats="R32F RG32F RGBA32F RGB32F"/>
    <allows calls="texImage2D" uses="mipmap" with="EXT_color_buffer_float OES_texture_float_linear" promised="true"
      formats="R32F RG32F RGBA32F"/>
    <allows calls="texImage2D" uses="upload filter" with="EXT_texture_norm16" promised="true"
      formats="R16_EXT/RED/UNSIGNED_SHORT RG16_EXT/RG/UNSIGNED_SHORT RGBA16_EXT/RGBA/UNSIGNED_SHORT
        RGB16_EXT/RGB/UNSIGNED_SHORT R16_SNORM_EXT/RED/SHORT RG16_SNORM_EXT/RG/SHORT RGB16_SNORM_EXT/RGB/SHORT
        RGBA16_SNORM_EXT/RGBA/SHORT"/>
    <allows calls="texStorage2D" uses="upload" with="EXT_texture_norm16" promised="true"
      formats="R16_EXT RG16_EXT RGBA16_EXT RGB16_EXT R16_SNORM_EXT RG16_SNORM_EXT RGB16_SNORM_EXT RGBA16_SNORM_EXT"/>
    <allows calls="texImage2D renderbufferStorage" uses="upload render blend mipmap" with="EXT_texture_norm16" promised="true"
      formats="R16_EXT RG16_EXT RGBA16_EXT"/>
  </erratum>

  <erratum id="no-webgl2-formats" webgl="2.0">
    <reason>RGB16F is named for WebGL 1 alone, and the signed formats of 16 bits need two extensions.</reason>
    <denies calls="texImage2D renderbufferStorage" uses="render" formats="RGB16F"/>
    <denies calls="renderbufferStorage" uses="upload" formats="RGB16F R16_SNORM_EXT RG16_SNORM_EXT RGBA16_SNORM_EXT"/>
    <allows calls="renderbufferStorage" uses="upload" with="EXT_render_snorm EXT_texture_norm16" promised="true"
      formats="R16_SNORM_EXT RG16_SNORM_EXT RGBA16_SNORM_EXT"/>
  </erratum>

  <erratum id="renderable-and-filterable" webgl="2.0">
    <reason>These extensions only call their formats renderable. OpenGL ES 3.0 blends whatever is renderable and
      holds no integers, and gives mipmaps to what is also filterable.</reason>
    <allows calls="texImage2D renderbufferStorage" uses="blend mipmap" with="EXT_render_snorm" promised="true"
      formats="R8_SNORM RG8_SNORM RGBA8_SNORM"/>
    <allows calls="texImage2D renderbufferStorage" uses="blend mipmap" with="EXT_render_snorm EXT_texture_norm16"
      promised="true" formats="R16_SNORM_EXT RG16_SNORM_EXT RGBA16_SNORM_EXT"/>
    <allows calls="texImage2D renderbufferStorage" uses="blend mipmap" with="WEBGL_render_shared_exponent"
      promised="true" formats="RGB9_E5"/>
  </erratum>

  <erratum id="half-floats-enable-rendering" webgl="1.0" browsers="firefox webkit">
    <reason>Firefox 153 ESR on Mesa 22.3's llvmpipe and WebKitGTK 2.50 on Mesa 22.3's llvmpipe enable this
      implicitly, as the text says. Chromium only renders to the textures.</reason>
    <enables by="OES_texture_half_float" extension="EXT_color_buffer_half_float"/>
  </erratum>

  <erratum id="half-float-renderbuffers" webgl="1.0" browsers="chromium webkit">
    <reason>Chromium 156 on SwiftShader and WebKitGTK 2.50 on Mesa 22.3's llvmpipe have these renderbuffers only
      beside the textures.</reason>
    <denies calls="renderbufferStorage" uses="upload" formats="RGBA16F"/>
    <allows calls="renderbufferStorage" uses="upload" with="OES_texture_half_float EXT_color_buffer_half_float" promised="true"
      formats="RGBA16F"/>
  </erratum>

  <erratum id="half-float-textures" webgl="1.0" browsers="chromium webkit">
    <reason>Chromium 156 on SwiftShader and WebKitGTK 2.50 on Mesa 22.3's llvmpipe render to half floats of three
      channels too, and make mipmaps of those of four without a filter.</reason>
    <allows calls="texImage2D" uses="render blend" with="OES_texture_half_float"
      formats="RGB/RGB/HALF_FLOAT_OES RGBA/RGBA/HALF_FLOAT_OES"/>
    <allows calls="texImage2D" uses="mipmap" formats="RGBA/RGBA/HALF_FLOAT_OES"/>
  </erratum>

  <erratum id="chromium-floats" webgl="1.0" browsers="chromium">
    <reason>Chromium 156 on SwiftShader renders to floats of three channels, and makes mipmaps of more than the
      others.</reason>
    <allows calls="texImage2D" uses="render blend" formats="RGB/RGB/FLOAT"/>
    <allows calls="texImage2D" uses="mipmap" with="OES_texture_float_linear" formats="RGB/RGB/FLOAT"/>
    <allows calls="texImage2D" uses="mipmap"
      formats="ALPHA/ALPHA/FLOAT LUMINANCE/LUMINANCE/FLOAT LUMINANCE_ALPHA/LUMINANCE_ALPHA/FLOAT ALPHA/ALPHA/HALF_FLOAT_OES
        LUMINANCE/LUMINANCE/HALF_FLOAT_OES LUMINANCE_ALPHA/LUMINANCE_ALPHA/HALF_FLOAT_OES RGB/RGB/HALF_FLOAT_OES"/>
  </erratum>

  <erratum id="firefox-rgb16f" webgl="1.0" browsers="firefox">
    <reason>Firefox 153 ESR on Mesa 22.3's llvmpipe makes such a renderbuffer, though no framebuffer is complete
      with it.</reason>
    <allows calls="renderbufferStorage" uses="upload" with="EXT_color_buffer_half_float" formats="RGB16F"/>
  </erratum>

  <erratum id="webkit-sized-float" webgl="1.0" browsers="webkit">
    <reason>WebKitGTK 2.50 on Mesa 22.3's llvmpipe takes a sized float format in WebGL 1.</reason>
    <allows calls="texImage2D" uses="upload render blend" with="OES_texture_float" formats="RGBA32F/RGBA/FLOAT"/>
    <allows calls="texImage2D" uses="filter mipmap" with="OES_texture_float_linear" formats="RGBA32F/RGBA/FLOAT"/>
  </erratum>

  <erratum id="chromium-bgra" webgl="2.0" browsers="chromium">
    <reason>Chromium 156 on SwiftShader has storage in a format of OpenGL ES that WebGL lacks.</reason>
    <allows calls="texStorage2D" uses="upload" formats="BGRA_EXT=0x80E1"/>
  </erratum>

  <erratum id="firefox-norm16" webgl="2.0" browsers="firefox">
    <reason>Firefox 153 ESR on Mesa 22.3's llvmpipe does not filter the formats of 16 bits, against the text. It
      also takes them without a size.</reason>
    <denies calls="texImage2D" uses="filter mipmap"
      formats="R16_EXT RG16_EXT RGBA16_EXT RGB16_EXT R16_SNORM_EXT RG16_SNORM_EXT RGB16_SNORM_EXT RGBA16_SNORM_EXT"/>
    <allows calls="texImage2D" uses="upload" with="EXT_texture_norm16"
      formats="RED/RED/SHORT,UNSIGNED_SHORT RG/RG/SHORT,UNSIGNED_SHORT RGB/RGB/SHORT,UNSIGNED_SHORT
        RGBA/RGBA/SHORT,UNSIGNED_SHORT"/>
    <allows calls="texImage2D" uses="render blend"
      formats="RED/RED/UNSIGNED_SHORT RG/RG/UNSIGNED_SHORT RGBA/RGBA/UNSIGNED_SHORT"/>
  </erratum>

  <erratum id="webkit-unsized-depth" webgl="2.0" browsers="webkit">
    <reason>WebKitGTK 2.50 on Mesa 22.3's llvmpipe takes the depth textures of WebGL 1 in WebGL 2.</reason>
    <allows calls="texImage2D" uses="upload render"
      formats="DEPTH_COMPONENT/DEPTH_COMPONENT/UNSIGNED_SHORT,UNSIGNED_INT DEPTH_STENCIL/DEPTH_STENCIL/UNSIGNED_INT_24_8"/>
  </erratum>
</errata>
