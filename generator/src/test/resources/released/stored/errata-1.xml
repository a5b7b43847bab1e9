<?xml version="1.0" encoding="UTF-8"?>
<!-- Where browsers differ from the registry's text. Entries apply in order; see docs/textures.md. -->
<errata version="1">
  <erratum id="shifted-dimensions" extensions="WEBGL_compressed_texture_s3tc WEBGL_compressed_texture_s3tc_srgb EXT_texture_compression_bptc EXT_texture_compression_rgtc">
    <reason>Chromium tests the sides shifted by the level for all four families. The S3TC sRGB text
      still has the older wording, and earlier editions of the others have that or none.</reason>
    <drop kind="base-multiple"/>
    <drop kind="mip-multiple"/>
    <rule kind="shifted-multiple" error="INVALID_OPERATION"/>
  </erratum>
  <erratum id="sub-image-alignment" blockFormatsOnly="true">
    <reason>Chromium wants every sub-image to start on a block, and to end on a block or at the edge
      of the level. Only the S3TC texts have such a rule, and theirs misses edges reached from an
      offset.</reason>
    <drop kind="multiple-or-level"/>
    <rule kind="offset-multiple" error="INVALID_OPERATION"/>
    <rule kind="multiple-or-edge" error="INVALID_OPERATION"/>
  </erratum>
  <erratum id="arrays" blockFormatsOnly="true" webgl="2.0">
    <reason>Chromium takes block formats in array textures. Only the ETC text says so.</reason>
    <drop kind="no-array"/>
  </erratum>
  <erratum id="etc1-whole-2d-only" extensions="WEBGL_compressed_texture_etc1">
    <reason>Chromium refuses sub-images and arrays for ETC1. The text omits those calls, but names no
      error for them.</reason>
    <rule kind="no-sub-image" error="INVALID_OPERATION"/>
    <rule kind="no-array" error="INVALID_OPERATION"/>
  </erratum>
  <erratum id="bptc-3d" extensions="EXT_texture_compression_bptc" webgl="2.0">
    <reason>Chromium takes BPTC in TEXTURE_3D, of which the text says nothing.</reason>
    <drop kind="no-3d"/>
  </erratum>
  <erratum id="astc-3d" extensions="WEBGL_compressed_texture_astc" webgl="2.0">
    <reason>The native extension allows TEXTURE_3D with the HDR profile. Without that profile,
      Chromium refuses it.</reason>
    <rule kind="no-3d" unlessProfile="hdr" error="INVALID_OPERATION"/>
  </erratum>
  <erratum id="webgl1-mip-levels" webgl="1.0">
    <reason>WebGL 1 has mipmaps only for power-of-two textures, and Chromium checks that first when a
      level above 0 is not empty.</reason>
    <rule kind="mip-power-of-two" error="INVALID_VALUE"/>
  </erratum>
</errata>
