<?xml version="1.0" encoding="UTF-8"?>
<!-- Where browsers differ from the registry's text, and from each other; see docs/textures.md. -->
<errata version="2">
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

  <erratum id="astc-whole-level" extensions="WEBGL_compressed_texture_astc" browsers="firefox">
    <reason>Firefox 153 ESR on Mesa 22.3's llvmpipe takes an ASTC sub-image only if it has the width
      and height of the level. It may cover some of the layers.</reason>
    <rule kind="whole-image" error="INVALID_OPERATION"/>
  </erratum>
  <erratum id="rgtc-no-arrays" extensions="EXT_texture_compression_rgtc" webgl="2.0" browsers="firefox">
    <reason>Firefox 153 ESR on Mesa 22.3's llvmpipe refuses RGTC in TEXTURE_2D_ARRAY, for storage and
      for uploads.</reason>
    <rule kind="no-array" error="INVALID_OPERATION"/>
  </erratum>
  <erratum id="webgl1-empty-levels" webgl="1.0" browsers="firefox webkit">
    <reason>For Firefox 153 ESR and WebKitGTK 2.50, both on Mesa 22.3's llvmpipe, 0 is no power of two,
      so in WebGL 1 they refuse a level above 0 that has a side of 0.</reason>
    <rule kind="mip-not-empty" error="INVALID_VALUE"/>
  </erratum>

  <erratum id="chromium-order" browsers="chromium">
    <reason>Chromium 156 on SwiftShader looks at the target of a 3D upload before its limits, and counts
      the levels of 3D storage roughly before its limits and exactly after them.</reason>
    <order calls="image-3d" first="target format negative-level negative-size no-array no-3d"/>
    <order calls="storage-3d" first="negative-level negative-size target format no-array no-3d empty level-count-any-side"/>
  </erratum>
  <erratum id="firefox-order" browsers="firefox">
    <reason>Firefox 153 ESR on Mesa 22.3's llvmpipe checks an unpack buffer before the image, and the size
      of storage before its format. To it, a negative number of levels is too many.</reason>
    <order calls="buffer-2d" first="target buffer-offset buffer-bound format">
      <code check="buffer-offset" error="INVALID_VALUE"/>
    </order>
    <order calls="storage-2d storage-3d" first="target empty no-levels negative-size size-limit square format">
      <code check="negative-level" error="INVALID_OPERATION"/>
    </order>
  </erratum>
  <erratum id="webkit-order" browsers="webkit">
    <reason>WebKitGTK 2.50 on Mesa 22.3's llvmpipe checks most sizes before the format, and the alignment
      of a sub-image before its bounds. To it, a sub-image in an unknown format does not match its level.</reason>
    <order calls="image-2d buffer-2d" first="target negative-level negative-size level-limit size-limit square mip-not-empty mip-power-of-two format buffer-offset buffer-needed"/>
    <order calls="image-3d" first="target negative-level negative-size level-limit format byte-length"/>
    <order calls="sub-image-2d sub-image-3d" first="target negative-level negative-size negative-offset level-limit size-limit format no-sub-image offset-multiple multiple-or-edge byte-length">
      <code check="format" error="INVALID_OPERATION"/>
    </order>
    <order calls="storage-2d storage-3d" first="target empty no-levels negative-level negative-size level-count square size-limit format"/>
  </erratum>
</errata>
