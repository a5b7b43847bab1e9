<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up extension with a function, a query and an error. -->
<extension href="ACME_fog/">
  <name>ACME_fog</name>
  <number>901</number>
  <depends><api version="1.0"/></depends>
  <overview><p>Hides things in <code>fog</code>.</p></overview>
  <idl xml:space="preserve">
    interface ACME_fog {
      const GLenum FOG_DENSITY_ACME = 0x7201;
      GLboolean fogACME(WebGLThing? thing, Float32List color);
    };
  </idl>
  <newfun>
    <function name="fogACME" type="GLboolean"><param name="thing" type="WebGLThing?"/><param name="color" type="Float32List"/>Sets the color.</function>
  </newfun>
  <newtok>
    <function name="getParameter" type="any">
      <param name="pname" type="GLenum"/>
      <table><tr><th>pname</th><th>returned type</th></tr><tr><td>FOG_DENSITY_ACME</td><td>GLfloat</td></tr></table>
    </function>
  </newtok>
  <errors><error enum="INVALID_VALUE">From <code>fogACME</code> if the color is empty.</error></errors>
  <history><revision date="2026/01/05"><change>First draft.</change></revision></history>
</extension>
