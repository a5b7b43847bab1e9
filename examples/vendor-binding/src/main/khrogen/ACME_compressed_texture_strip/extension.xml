<?xml version="1.0" encoding="UTF-8"?>
<draft href="https://example.com/extensions/ACME_compressed_texture_strip/">
  <name>ACME_compressed_texture_strip</name>
  <depends><api version="2.0"/></depends>
  <overview>
    <p>A made-up format with wide, flat blocks.</p>
    <features>
      <feature>
        <code>COMPRESSED_STRIP_ACME</code> can be passed to <code>compressedTexImage2D</code> or
        <code>compressedTexSubImage2D</code>.
      </feature>
      <feature>
        <p>The <code>byteLength</code> of the data must be:</p>
        <blockquote><code>ceil(width / 7) * ceil(height / 3) * 32</code></blockquote>
        <p>If not, <code>INVALID_VALUE</code> is generated.</p>
      </feature>
    </features>
  </overview>
  <idl xml:space="preserve">
    interface ACME_compressed_texture_strip {
      const GLenum COMPRESSED_STRIP_ACME = 0x7F01;
      undefined prefetchACME(Int32List levels, optional GLuint priority = 1);
    };
  </idl>
  <history><revision date="2026/01/05"><change>First draft.</change></revision></history>
</draft>
