<module rename-to="app">
  <inherits name="dev.khrogen.webgl.WebGL"/>
  <inherits name="com.google.gwt.dom.DOM"/>
  <inherits name="com.google.gwt.typedarrays.TypedArrays"/>
  <set-property name="user.agent" value="safari"/>
  <source path=""/>
  <entry-point class="app.Host"/>
  <add-linker name="sso"/>
</module>
