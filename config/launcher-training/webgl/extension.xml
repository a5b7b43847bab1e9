<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up extension. The launcher reads it once, to learn which classes to preload. -->
<draft href="ACME_training/">
  <name>ACME_training</name>
  <contact>nobody</contact>
  <contributors><contributor>nobody</contributor></contributors>
  <number>900</number>
  <depends><api version="1.0"/><ext name="OES_texture_float" require="true"/><core version="2.0"><glsl version="300 es"/></core></depends>
  <overview>
    <mirrors name="ACME_native" href="https://example.com/native.txt"><addendum>It has no more.</addendum></mirrors>
    <p>See <a href="https://example.com/">this</a>.</p>
    <ul><li>An item.</li></ul>
    <features>
      <feature><code>TILE_ACME</code> can be passed to <code>compressedTexImage2D</code>. It may not be passed to <code>compressedTexSubImage2D</code>.</feature>
      <feature>
        <dl><dt>TILE_ACME</dt><dd>
          <p>The byteLength must be ceil(width / 4) * ceil(height / 4) * 8. If not, INVALID_VALUE is generated.</p>
          <p>At level > 0, height and width shall each be 1 or divisible by 4. Otherwise INVALID_OPERATION is generated.</p>
        </dd></dl>
      </feature>
      <feature>The <code>pname</code> parameter of <code>getParameter</code> accepts <code>LIMIT_ACME</code>.</feature>
      <glsl extname="GL_ACME_training"><stage type="fragment"/><function name="run" type="float"><param type="float"/></function><output name="gl_Out" type="float"/></glsl>
    </features>
  </overview>
  <idl>
    interface ACME_training {
      const GLenum TILE_ACME = 0x7F02;
      const GLenum LIMIT_ACME = 0x7F03;
      WebGLQuery? runACME((Int32Array or sequence&lt;GLint>) values);
    };
  </idl>
  <newfun><function name="runACME" type="WebGLQuery?"><param name="values" type="Int32Array"/>Generates INVALID_VALUE for none.</function></newfun>
  <newtok><function name="getParameter" type="any"><param name="pname" type="GLenum"/><table><tr><th>pname</th><th>returned type</th></tr><tr><td>LIMIT_ACME</td><td>GLint</td></tr></table></function></newtok>
  <errors><error enum="INVALID_OPERATION">From <code>runACME</code> when it runs.</error></errors>
  <history><revision date="2026/01/05"><change>First draft.</change></revision></history>
</draft>
