<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up extension with a compressed format. -->
<draft href="ACME_tiles/">
  <name>ACME_tiles</name>
  <number>902</number>
  <depends><api version="1.0"/><ext name="ACME_fog" require="true"/></depends>
  <overview>
    <features>
      <feature><code>COMPRESSED_TILE_ACME</code> can be passed to <code>compressedTexImage2D</code>.</feature>
      <feature>
        <dl><dt>COMPRESSED_TILE_ACME</dt><dd>
          <p>The byteLength must be ceil(width / 4) * ceil(height / 4) * 8. If not, INVALID_VALUE is generated.</p>
        </dd></dl>
      </feature>
    </features>
  </overview>
  <idl xml:space="preserve">
    interface ACME_tiles {
      const GLenum COMPRESSED_TILE_ACME = 0x7F02;
    };
  </idl>
</draft>
