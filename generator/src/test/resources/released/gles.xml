<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up registry with one declaration of each kind that shapes the code for OpenGL ES. -->
<registry>
  <types>
    <type>typedef struct __GLticket *<name>GLticket</name>;</type>
    <type>typedef void (<apientry/> *<name>GLHOOK</name>)(GLenum why, GLsizei length, const GLchar *text, const void *user);</type>
  </types>
  <enums>
    <enum name="GL_CALM" value="0x7001" group="Mood"/>
    <enum name="GL_WILD" value="0x7002" group="Mood"/>
    <enum name="GL_EVERY" value="0xFFFFFFFF" type="u"/>
    <enum name="GL_FOREVER" value="0xFFFFFFFFFFFFFFFF" type="ull"/>
    <enum name="GL_LOW_ACME" value="-2"/>
  </enums>
  <commands>
    <command><proto>void <name>glMood</name></proto><param group="Mood"><ptype>GLenum</ptype> <name>mood</name></param></command>
    <command><proto><ptype>GLboolean</ptype> <name>glIsThing</name></proto><param><ptype>GLuint</ptype> <name>thing</name></param></command>
    <command><proto>void <name>glGenThings</name></proto><param><ptype>GLsizei</ptype> <name>n</name></param><param len="n"><ptype>GLuint</ptype> *<name>things</name></param></command>
    <command><proto>void <name>glThingData</name></proto><param><ptype>GLsizeiptr</ptype> <name>size</name></param><param len="size">const void *<name>data</name></param></command>
    <command><proto>void <name>glThing4fv</name></proto><param><ptype>GLsizei</ptype> <name>count</name></param><param len="count*4">const <ptype>GLfloat</ptype> *<name>value</name></param></command>
    <command><proto>void <name>glThingShade</name></proto><param><ptype>GLubyte</ptype> <name>grey</name></param><param><ptype>GLshort</ptype> <name>depth</name></param></command>
    <command><proto>const <ptype>GLubyte</ptype> *<name>glGetWords</name></proto><param><ptype>GLenum</ptype> <name>name</name></param></command>
    <command><proto><ptype>GLint</ptype> <name>glFindThing</name></proto><param>const <ptype>GLchar</ptype> *<name>name</name></param></command>
    <command><proto>void <name>glThingSource</name></proto><param><ptype>GLsizei</ptype> <name>count</name></param><param len="count">const <ptype>GLchar</ptype> *const*<name>string</name></param><param len="count">const <ptype>GLint</ptype> *<name>length</name></param></command>
    <command><proto><ptype>GLticket</ptype> <name>glTicket</name></proto><param><ptype>GLuint64</ptype> <name>timeout</name></param></command>
    <command><proto>void <name>glHook</name></proto><param><ptype>GLHOOK</ptype> <name>hook</name></param><param>const void *<name>user</name></param></command>
    <command><proto>void <name>glMoodACME</name></proto><param group="Mood"><ptype>GLenum</ptype> <name>mood</name></param><alias name="glMood"/></command>
  </commands>
  <feature api="gles2" name="GL_ES_VERSION_2_0" number="2.0">
    <require>
      <enum name="GL_CALM"/><enum name="GL_WILD"/>
      <command name="glMood"/><command name="glIsThing"/><command name="glGenThings"/><command name="glThingData"/><command name="glThing4fv"/>
      <command name="glThingShade"/><command name="glGetWords"/><command name="glFindThing"/><command name="glThingSource"/>
    </require>
  </feature>
  <feature api="gles2" name="GL_ES_VERSION_3_0" number="3.0">
    <require><enum name="GL_EVERY"/><enum name="GL_FOREVER"/><command name="glTicket"/><command name="glHook"/></require>
  </feature>
  <extensions>
    <extension name="GL_ACME_mood" supported="gles2">
      <require><enum name="GL_LOW_ACME"/><command name="glMoodACME"/></require>
    </extension>
  </extensions>
</registry>
