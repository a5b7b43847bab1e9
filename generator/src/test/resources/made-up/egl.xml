<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up registry with one declaration of each kind that EGL has and OpenGL lacks. A name is a
     real one only where native-hints.txt or the shipped classes go by it. -->
<registry>
  <types>
    <type>typedef void *<name>EGLThing</name>;</type>
    <type>typedef void (*<name>EGLAnyFunction</name>)(void);</type>
    <type>typedef EGLint (*<name>EGLKEEPERACME</name>)(EGLThing thing, const char *key);</type>
  </types>
  <enums>
    <enum name="EGL_SUCCESS" value="0x3000"/>
    <enum name="EGL_BAD_THING" value="0x3333"/>
    <enum name="EGL_END" value="0x3777"/>
    <enum name="EGL_ANY" value="EGL_CAST(EGLint,-1)"/>
    <enum name="EGL_NO_THING" value="EGL_CAST(EGLThing,0)"/>
    <enum name="EGL_EVERY_THING_ACME" value="EGL_CAST(EGLThing,-1)"/>
    <enum name="EGL_NEVER" value="0xFFFFFFFFFFFFFFFF" type="ull"/>
  </enums>
  <commands>
    <command><proto><ptype>EGLint</ptype> <name>eglGetError</name></proto></command>
    <command><proto><ptype>EGLAnyFunction</ptype> <name>eglGetProcAddress</name></proto><param>const char *<name>procname</name></param></command>
    <command>
      <proto>const char *<name>eglQueryString</name></proto>
      <param><ptype>EGLDisplay</ptype> <name>dpy</name></param>
      <param><ptype>EGLint</ptype> <name>name</name></param>
    </command>
    <command>
      <proto><ptype>EGLDisplay</ptype> <name>eglOpen</name></proto>
      <param>void *<name>native_display</name></param>
      <param>const <ptype>EGLAttrib</ptype> *<name>attrib_list</name></param>
    </command>
    <command>
      <proto><ptype>EGLBoolean</ptype> <name>eglGetConfigs</name></proto>
      <param><ptype>EGLDisplay</ptype> <name>dpy</name></param>
      <param><ptype>EGLConfig</ptype> *<name>configs</name></param>
      <param><ptype>EGLint</ptype> <name>config_size</name></param>
      <param><ptype>EGLint</ptype> *<name>num_config</name></param>
    </command>
    <command>
      <proto><ptype>EGLThing</ptype> <name>eglMakeThing</name></proto>
      <param><ptype>EGLDisplay</ptype> <name>dpy</name></param>
      <param>const <ptype>EGLint</ptype> *<name>attrib_list</name></param>
    </command>
    <command>
      <proto><ptype>EGLThing</ptype> <name>eglMakeThingACME</name></proto>
      <param><ptype>EGLDisplay</ptype> <name>dpy</name></param>
      <param>const <ptype>EGLint</ptype> *<name>attrib_list</name></param>
      <alias name="eglMakeThing"/>
    </command>
    <command>
      <proto>void <name>eglKeepACME</name></proto>
      <param><ptype>EGLDisplay</ptype> <name>dpy</name></param>
      <param><ptype>EGLKEEPERACME</ptype> <name>keeper</name></param>
    </command>
  </commands>
  <feature api="egl" name="EGL_VERSION_1_0" number="1.0">
    <require>
      <enum name="EGL_SUCCESS"/><enum name="EGL_BAD_THING"/><enum name="EGL_END"/><enum name="EGL_ANY"/>
      <enum name="EGL_NO_THING"/>
      <command name="eglGetError"/><command name="eglGetProcAddress"/><command name="eglQueryString"/>
      <command name="eglOpen"/><command name="eglGetConfigs"/>
    </require>
  </feature>
  <feature api="egl" name="EGL_VERSION_1_5" number="1.5">
    <require><enum name="EGL_NEVER"/><command name="eglMakeThing"/></require>
  </feature>
  <extensions>
    <extension name="EGL_ACME_thing" supported="egl">
      <require>
        <enum name="EGL_NO_THING"/><enum name="EGL_EVERY_THING_ACME"/>
        <command name="eglMakeThingACME"/><command name="eglKeepACME"/>
      </require>
    </extension>
  </extensions>
</registry>
