<module rename-to="app">
  <inherits name="dev.khrogen.webgl.WebGL"/>
  <source path=""/>
  <entry-point class="app.Host"/>
  <add-linker name="sso"/>
</module>
