<module rename-to="scene">
  <inherits name="dev.khrogen.webgl.WebGL"/>
  <inherits name="com.google.gwt.dom.DOM"/>
  <source path=""/>
  <entry-point class="com.example.Scene"/>
  <collapse-all-properties/>
  <add-linker name="sso"/>
</module>
