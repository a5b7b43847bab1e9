<?xml version="1.0" encoding="UTF-8"?>
<!-- Made-up errata with each thing that version 2 adds. -->
<errata version="2">
  <erratum id="acme-driver" extensions="ACME_tiles" formats="COMPRESSED_TILE_ACME" webgl="2.0" browsers="firefox webkit">
    <reason>On this driver it wants whole blocks, and has no arrays.</reason>
    <drop kind="no-3d"/>
    <rule kind="base-multiple" x="8" y="2" error="INVALID_OPERATION"/>
    <rule kind="mip-not-empty" error="INVALID_VALUE"/>
  </erratum>
  <erratum id="acme-order" browsers="chromium">
    <reason>It looks at the size of storage before its format.</reason>
    <order calls="storage-2d storage-3d" first="target empty size-limit format">
      <code check="negative-level" error="INVALID_OPERATION"/>
    </order>
  </erratum>
  <erratum id="acme-fog" extensions="ACME_fog">
    <reason>From the state table of the native extension.</reason>
    <accepts parameters="getParameter.pname" tokens="FOG_DENSITY*_ACME" returns="GLfloat"/>
    <refuses parameters="enable.cap disable.cap" tokens="FOG_DENSITY_ACME"/>
    <unused tokens="FOG_HEIGHT_ACME"/>
  </erratum>
  <erratum id="acme-core" core="2.0">
    <reason>The core IDL ties no constant to a function.</reason>
    <accepts parameters="bindTexture.target" tokens="TEXTURE_3D"/>
    <alike parameters="enable.cap" to="isEnabled.cap"/>
  </erratum>
</errata>
