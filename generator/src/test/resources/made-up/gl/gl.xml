<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up registry with one declaration of each kind that shapes the code for OpenGL. A name is
     a real one only where native-hints.txt or the shipped classes go by it. -->
<registry>
  <types>
    <type>typedef struct __GLticket *<name>GLticket</name>;</type>
    <type><name>struct _cl_guest</name>;</type>
    <type>typedef void (<apientry/> *<name>GLHOOK</name>)(GLenum why, GLsizei length, const GLchar *text, const void *userParam);</type>
    <type>typedef GLboolean (<apientry/> *<name>GLFILTER</name>)(const GLchar *name, GLfloat weight);</type>
    <type>typedef GLint (<apientry/> *<name>GLCOUNTER</name>)(GLint64 start);</type>
    <type>typedef void *(<apientry/> *<name>GLFINDER</name>)(GLuint thing);</type>
    <type>typedef void (<apientry/> *<name>GLANYPROC</name>)(void);</type>
  </types>
  <enums>
    <enum name="GL_CALM" value="0x7001" group="Mood"/>
    <enum name="GL_WILD" value="0x7002" group="Mood,Shape"/>
    <enum name="GL_WILD_ACME" value="0x7002" group="Mood"/>
    <enum name="GL_OLD" value="7" group="Shape"/>
    <enum name="GL_EVERY" value="0xFFFFFFFF" type="u"/>
    <enum name="GL_FOREVER" value="0xFFFFFFFFFFFFFFFF" type="ull"/>
    <enum name="GL_LOW_ACME" value="-2"/>
    <enum name="GL_SPLIT" value="0x10" api="gles2"/><enum name="GL_SPLIT" value="0x20" api="gl"/>
    <enum name="GL_INVALID_ENUM" value="0x0500"/>
    <!-- One for each table of sizes in the hints. -->
    <enum name="GL_RGB" value="0x1907"/>
    <enum name="GL_UNSIGNED_BYTE" value="0x1401"/><enum name="GL_UNSIGNED_SHORT" value="0x1403"/>
    <enum name="GL_UNSIGNED_SHORT_5_6_5" value="0x8363"/>
    <enum name="GL_VIEWPORT" value="0x0BA2"/>
    <enum name="GL_NUM_SHADER_BINARY_FORMATS" value="0x8DF9"/><enum name="GL_SHADER_BINARY_FORMATS" value="0x8DF8"/>
  </enums>
  <!-- More than a comment lists. -->
  <enums group="Hue">
    <enum name="GL_HUE0" value="0x7100"/><enum name="GL_HUE1" value="0x7101"/><enum name="GL_HUE2" value="0x7102"/>
    <enum name="GL_HUE3" value="0x7103"/><enum name="GL_HUE4" value="0x7104"/><enum name="GL_HUE5" value="0x7105"/>
    <enum name="GL_HUE6" value="0x7106"/><enum name="GL_HUE7" value="0x7107"/><enum name="GL_HUE8" value="0x7108"/>
    <enum name="GL_HUE9" value="0x7109"/><enum name="GL_HUE10" value="0x710A"/><enum name="GL_HUE11" value="0x710B"/>
    <enum name="GL_HUE12" value="0x710C"/><enum name="GL_HUE13" value="0x710D"/><enum name="GL_HUE14" value="0x710E"/>
    <enum name="GL_HUE15" value="0x710F"/><enum name="GL_HUE16" value="0x7110"/>
  </enums>
  <enums>
    <enum name="GL_READ_BIT" value="1" group="Access"/>
    <enum name="GL_WRITE_BIT" value="2" group="Access"/>
    <enum name="GL_FLOAT_VEC3" value="0x8B51"/>
    <enum name="GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS" value="0x8A42"/>
    <enum name="GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES" value="0x8A43"/>
  </enums>
  <commands>
    <!-- Values. -->
    <command><proto>void <name>glMood</name></proto><param group="Mood"><ptype>GLenum</ptype> <name>mood</name></param></command>
    <command>
      <proto>void <name>glTint</name></proto>
      <param group="Hue"><ptype>GLenum</ptype> <name>hue</name></param>
      <param><ptype>GLbitfield</ptype> <name>new</name></param>
      <param><ptype>GLint</ptype> <name>scratch</name></param>
    </command>
    <command>
      <proto>void <name>glShade</name></proto>
      <param><ptype>GLubyte</ptype> <name>grey</name></param>
      <param><ptype>GLushort</ptype> <name>depth</name></param>
      <param><ptype>GLbyte</ptype> <name>tilt</name></param>
      <param><ptype>GLshort</ptype> <name>lift</name></param>
      <param><ptype>GLboolean</ptype> <name>on</name></param>
    </command>
    <command>
      <proto><ptype>GLfloat</ptype> <name>glScale</name></proto>
      <param><ptype>GLfloat</ptype> <name>x</name></param>
      <param><ptype>GLdouble</ptype> <name>y</name></param>
      <param><ptype>GLint64</ptype> <name>z</name></param>
    </command>
    <command>
      <proto><ptype>GLuint64</ptype> <name>glMany</name></proto>
      <param><ptype>GLint</ptype> <name>a</name></param>
      <param><ptype>GLint</ptype> <name>b</name></param>
      <param><ptype>GLint</ptype> <name>c</name></param>
      <param><ptype>GLint</ptype> <name>d</name></param>
      <param><ptype>GLint</ptype> <name>e</name></param>
      <param><ptype>GLboolean</ptype> <name>f</name></param>
      <param len="2">const <ptype>GLint</ptype> *<name>pair</name></param>
    </command>
    <command><proto><ptype>GLboolean</ptype> <name>glIsThing</name></proto><param><ptype>GLuint</ptype> <name>thing</name></param></command>
    <command><proto><ptype>GLenum</ptype> <name>glGetError</name></proto></command>
    <command><proto>void <name>glBegin</name></proto><param group="Shape"><ptype>GLenum</ptype> <name>shape</name></param></command>
    <command><proto>void <name>glEnd</name></proto></command>
    <!-- The generated class has a method of this name. -->
    <command><proto><ptype>GLshort</ptype> <name>loader</name></proto></command>
    <!-- Numbers. -->
    <command>
      <proto>void <name>glGenThings</name></proto>
      <param><ptype>GLsizei</ptype> <name>n</name></param>
      <param len="n"><ptype>GLuint</ptype> *<name>things</name></param>
    </command>
    <command>
      <proto>void <name>glDeleteThings</name></proto>
      <param><ptype>GLsizei</ptype> <name>n</name></param>
      <param len="n">const <ptype>GLuint</ptype> *<name>things</name></param>
    </command>
    <command>
      <proto>void <name>glThing4fv</name></proto>
      <param><ptype>GLsizei</ptype> <name>count</name></param>
      <param len="count*4">const <ptype>GLfloat</ptype> *<name>value</name></param>
    </command>
    <command><proto>void <name>glPlace3dv</name></proto><param len="3">const <ptype>GLdouble</ptype> *<name>v</name></param></command>
    <command>
      <proto>void <name>glWeights</name></proto>
      <param><ptype>GLuint</ptype> <name>count</name></param>
      <param len="count">const <ptype>GLshort</ptype> *<name>weights</name></param>
    </command>
    <command>
      <proto>void <name>glSpans</name></proto>
      <param len="n">const <ptype>GLint</ptype> *<name>first</name></param>
      <param len="n">const void *const*<name>starts</name></param>
      <param><ptype>GLsizei</ptype> <name>n</name></param>
    </command>
    <command>
      <proto><ptype>GLboolean</ptype> <name>glAreThingsHere</name></proto>
      <param><ptype>GLsizei</ptype> <name>n</name></param>
      <param len="n"><ptype>GLboolean</ptype> *<name>here</name></param>
    </command>
    <!-- Queries and parameters, whose size depends on pname. -->
    <command>
      <proto>void <name>glGetIntegerv</name></proto>
      <param><ptype>GLenum</ptype> <name>pname</name></param>
      <param len="COMPSIZE(pname)"><ptype>GLint</ptype> *<name>data</name></param>
    </command>
    <command>
      <proto>void <name>glGetBooleanv</name></proto>
      <param><ptype>GLenum</ptype> <name>pname</name></param>
      <param len="COMPSIZE(pname)"><ptype>GLboolean</ptype> *<name>data</name></param>
    </command>
    <command>
      <proto>void <name>glGetThingi64_v</name></proto>
      <param><ptype>GLuint</ptype> <name>thing</name></param>
      <param><ptype>GLenum</ptype> <name>pname</name></param>
      <param len="4"><ptype>GLint64</ptype> *<name>data</name></param>
    </command>
    <command>
      <proto>void <name>glThingParameteriv</name></proto>
      <param><ptype>GLenum</ptype> <name>pname</name></param>
      <param>const <ptype>GLint</ptype> *<name>params</name></param>
    </command>
    <!-- Memory without a type: a buffer's content, bytes, pixels and indices. -->
    <command>
      <proto>void <name>glThingData</name></proto>
      <param><ptype>GLsizeiptr</ptype> <name>size</name></param>
      <param len="size">const void *<name>data</name></param>
    </command>
    <command>
      <proto>void <name>glReadThing</name></proto>
      <param><ptype>GLsizei</ptype> <name>size</name></param>
      <param len="size">void *<name>data</name></param>
    </command>
    <command>
      <proto>void <name>glThingImage</name></proto>
      <param><ptype>GLsizei</ptype> <name>width</name></param>
      <param><ptype>GLsizei</ptype> <name>height</name></param>
      <param><ptype>GLenum</ptype> <name>format</name></param>
      <param><ptype>GLenum</ptype> <name>type</name></param>
      <param len="COMPSIZE(format,type,width,height)">const void *<name>pixels</name></param>
    </command>
    <command>
      <proto>void <name>glDrawThings</name></proto>
      <param><ptype>GLsizei</ptype> <name>count</name></param>
      <param><ptype>GLenum</ptype> <name>type</name></param>
      <param len="COMPSIZE(count,type)">const void *<name>indices</name></param>
    </command>
    <!-- The hints know these: kept, offset, len and wide. -->
    <command>
      <proto>void <name>glThingPointer</name></proto>
      <param><ptype>GLint</ptype> <name>stride</name></param>
      <param>const void *<name>pointer</name></param>
    </command>
    <command>
      <proto>void <name>glGetThingPointerv</name></proto>
      <param><ptype>GLenum</ptype> <name>pname</name></param>
      <param len="1">void **<name>pointer</name></param>
    </command>
    <command>
      <proto>void <name>glSelectBuffer</name></proto>
      <param><ptype>GLsizei</ptype> <name>size</name></param>
      <param len="size"><ptype>GLuint</ptype> *<name>buffer</name></param>
    </command>
    <command><proto>void <name>glGetPixelMapACME</name></proto><param><ptype>GLushort</ptype> *<name>values</name></param></command>
    <command>
      <proto>void <name>glNamedBufferSubDataACME</name></proto>
      <param><ptype>GLintptr</ptype> <name>offset</name></param>
      <param><ptype>GLsizeiptr</ptype> <name>size</name></param>
      <param>const void *<name>data</name></param>
    </command>
    <command>
      <proto>void <name>glGetnMapfvACME</name></proto>
      <param><ptype>GLsizei</ptype> <name>bufSize</name></param>
      <param len="bufSize"><ptype>GLfloat</ptype> *<name>v</name></param>
    </command>
    <command>
      <proto><ptype>GLhandleARB</ptype> <name>glPairACME</name></proto>
      <param><ptype>GLhandleARB</ptype> <name>owner</name></param>
      <param len="2">const <ptype>GLhandleARB</ptype> *<name>pair</name></param>
    </command>
    <command>
      <proto>void <name>glGetPartsACME</name></proto>
      <param><ptype>GLsizei</ptype> <name>room</name></param>
      <param len="room"><ptype>GLhandleARB</ptype> *<name>parts</name></param>
    </command>
    <!-- Strings. -->
    <command>
      <proto>const <ptype>GLubyte</ptype> *<name>glGetWords</name></proto>
      <param group="Mood"><ptype>GLenum</ptype> <name>name</name></param>
    </command>
    <command><proto><ptype>GLint</ptype> <name>glFindThing</name></proto><param>const <ptype>GLchar</ptype> *<name>name</name></param></command>
    <command>
      <proto>void <name>glLabelThing</name></proto>
      <param><ptype>GLsizei</ptype> <name>length</name></param>
      <param len="COMPSIZE(label,length)">const <ptype>GLchar</ptype> *<name>label</name></param>
    </command>
    <command>
      <proto>void <name>glThingSource</name></proto>
      <param><ptype>GLuint</ptype> <name>thing</name></param>
      <param><ptype>GLsizei</ptype> <name>count</name></param>
      <param len="count">const <ptype>GLchar</ptype> *const*<name>string</name></param>
      <param len="count">const <ptype>GLint</ptype> *<name>length</name></param>
    </command>
    <command>
      <proto>void <name>glThingNames</name></proto>
      <param><ptype>GLsizei</ptype> <name>count</name></param>
      <param len="count">const <ptype>GLchar</ptype> *const*<name>names</name></param>
      <param group="Mood"><ptype>GLenum</ptype> <name>mood</name></param>
    </command>
    <command>
      <proto>void <name>glGetThingLog</name></proto>
      <param><ptype>GLuint</ptype> <name>thing</name></param>
      <param><ptype>GLsizei</ptype> <name>bufSize</name></param>
      <param len="1"><ptype>GLsizei</ptype> *<name>length</name></param>
      <param len="bufSize"><ptype>GLchar</ptype> *<name>log</name></param>
    </command>
    <command>
      <proto>void <name>glGetActiveThing</name></proto>
      <param><ptype>GLsizei</ptype> <name>bufSize</name></param>
      <param len="1"><ptype>GLint</ptype> *<name>size</name></param>
      <param len="bufSize"><ptype>GLchar</ptype> *<name>name</name></param>
    </command>
    <command><proto>void <name>glGetThingKey</name></proto><param><ptype>GLchar</ptype> *<name>key</name></param></command>
    <!-- Near misses: these lack what the overloads of their neighbours above need. -->
    <command><proto>void <name>glGetCorners</name></proto><param len="4"><ptype>GLfloat</ptype> *<name>corners</name></param></command>
    <command>
      <proto>void <name>glGetSome</name></proto>
      <param><ptype>GLsizei</ptype> *<name>count</name></param>
      <param len="count"><ptype>GLuint</ptype> *<name>things</name></param>
    </command>
    <command>
      <proto>void <name>glGetNamedLeveliv</name></proto>
      <param>const <ptype>GLchar</ptype> *<name>name</name></param>
      <param><ptype>GLint</ptype> *<name>level</name></param>
    </command>
    <command><proto>void <name>glSearchPaths</name></proto><param>const <ptype>GLchar</ptype> **<name>paths</name></param></command>
    <command>
      <proto>void <name>glGetNotes</name></proto>
      <param><ptype>GLsizei</ptype> <name>room</name></param>
      <param len="room"><ptype>GLenum</ptype> *<name>kinds</name></param>
      <param len="room"><ptype>GLchar</ptype> *<name>notes</name></param>
    </command>
    <command><proto>const void *<name>glPeek</name></proto><param><ptype>GLdouble</ptype> <name>depth</name></param></command>
    <!-- Handles and callbacks. -->
    <command>
      <proto><ptype>GLticket</ptype> <name>glTicket</name></proto>
      <param><ptype>struct _cl_guest</ptype> *<name>guest</name></param>
      <param><ptype>GLuint64</ptype> <name>timeout</name></param>
    </command>
    <command>
      <proto>void <name>glGenTickets</name></proto>
      <param><ptype>GLsizei</ptype> <name>n</name></param>
      <param len="n"><ptype>GLticket</ptype> *<name>tickets</name></param>
    </command>
    <command>
      <proto>void *<name>glMapThing</name></proto>
      <param><ptype>GLticket</ptype> <name>ticket</name></param>
      <param><ptype>GLANYPROC</ptype> <name>done</name></param>
    </command>
    <command>
      <proto>void <name>glHook</name></proto>
      <param><ptype>GLHOOK</ptype> <name>hook</name></param>
      <param>const void *<name>userParam</name></param>
    </command>
    <command>
      <proto>void <name>glAsk</name></proto>
      <param><ptype>GLFILTER</ptype> <name>filter</name></param>
      <param><ptype>GLCOUNTER</ptype> <name>counter</name></param>
      <param><ptype>GLFINDER</ptype> <name>finder</name></param>
    </command>
    <!-- Aliases, of which the second takes its length from the original, and one with a condition. -->
    <command>
      <proto>void <name>glMoodACME</name></proto>
      <param group="Mood"><ptype>GLenum</ptype> <name>mood</name></param>
      <alias name="glMood"/>
    </command>
    <command>
      <proto>void <name>glDeleteThingsACME</name></proto>
      <param><ptype>GLsizei</ptype> <name>n</name></param>
      <param>const <ptype>GLuint</ptype> *<name>things</name></param>
      <alias name="glDeleteThings"/>
    </command>
    <command><proto><ptype>GLint</ptype> <name>glFindMoodACME</name></proto><param>const <ptype>GLchar</ptype> *<name>name</name></param></command>
    <!-- Checks and shorthands that go by a name. -->
    <command>
      <proto>void <name>glPixelStorei</name></proto>
      <param><ptype>GLenum</ptype> <name>pname</name></param>
      <param><ptype>GLint</ptype> <name>param</name></param>
    </command>
    <command>
      <proto><ptype>GLenum</ptype> <name>glGetGraphicsResetStatus</name></proto>
    </command>
    <command>
      <proto>void <name>glClearThingData</name></proto>
      <param><ptype>GLenum</ptype> <name>format</name></param>
      <param><ptype>GLenum</ptype> <name>type</name></param>
      <param len="COMPSIZE(format,type)">const void *<name>data</name></param>
    </command>
    <command>
      <proto>void <name>glMultiDrawElementsIndirect</name></proto>
      <param>const void *<name>indirect</name></param>
      <param><ptype>GLsizei</ptype> <name>drawcount</name></param>
      <param><ptype>GLsizei</ptype> <name>stride</name></param>
    </command>
    <command>
      <proto>void <name>glGetTexImage</name></proto>
      <param><ptype>GLenum</ptype> <name>target</name></param>
      <param><ptype>GLint</ptype> <name>level</name></param>
      <param><ptype>GLenum</ptype> <name>format</name></param>
      <param><ptype>GLenum</ptype> <name>type</name></param>
      <param len="COMPSIZE(target,level,format,type)">void *<name>pixels</name></param>
    </command>
    <command>
      <proto>void <name>glGetCompressedTexImage</name></proto>
      <param><ptype>GLenum</ptype> <name>target</name></param>
      <param><ptype>GLint</ptype> <name>level</name></param>
      <param len="COMPSIZE(target,level)">void *<name>img</name></param>
    </command>
    <command>
      <proto>void <name>glGetUniformfv</name></proto>
      <param><ptype>GLuint</ptype> <name>program</name></param>
      <param><ptype>GLint</ptype> <name>location</name></param>
      <param len="COMPSIZE(program,location)"><ptype>GLfloat</ptype> *<name>params</name></param>
    </command>
    <command>
      <proto>void <name>glGetActiveUniformBlockiv</name></proto>
      <param><ptype>GLuint</ptype> <name>program</name></param>
      <param><ptype>GLuint</ptype> <name>index</name></param>
      <param><ptype>GLenum</ptype> <name>pname</name></param>
      <param len="COMPSIZE(program,index,pname)"><ptype>GLint</ptype> *<name>params</name></param>
    </command>
    <command>
      <proto>void <name>glGetActiveUniformsiv</name></proto>
      <param><ptype>GLuint</ptype> <name>program</name></param>
      <param><ptype>GLsizei</ptype> <name>uniformCount</name></param>
      <param len="uniformCount">const <ptype>GLuint</ptype> *<name>uniformIndices</name></param>
      <param><ptype>GLenum</ptype> <name>pname</name></param>
      <param len="COMPSIZE(uniformCount,pname)"><ptype>GLint</ptype> *<name>params</name></param>
    </command>
    <command>
      <proto>void <name>glGetUniformIndices</name></proto>
      <param><ptype>GLsizei</ptype> <name>uniformCount</name></param>
      <param len="uniformCount">const <ptype>GLchar</ptype> *const*<name>uniformNames</name></param>
      <param len="uniformCount"><ptype>GLuint</ptype> *<name>uniformIndices</name></param>
    </command>
    <command>
      <proto>void <name>glGetSynciv</name></proto>
      <param><ptype>GLsizei</ptype> <name>count</name></param>
      <param len="1"><ptype>GLsizei</ptype> *<name>length</name></param>
      <param len="count"><ptype>GLint</ptype> *<name>values</name></param>
    </command>
    <command>
      <proto>void <name>glGetQueryObjectiv</name></proto>
      <param><ptype>GLenum</ptype> <name>pname</name></param>
      <param len="COMPSIZE(pname)"><ptype>GLint</ptype> *<name>params</name></param>
    </command>
    <command>
      <proto><ptype>GLuint</ptype> <name>glGetDebugMessageLog</name></proto>
      <param><ptype>GLuint</ptype> <name>count</name></param>
      <param len="count"><ptype>GLenum</ptype> *<name>sources</name></param>
      <param len="count"><ptype>GLuint</ptype> *<name>ids</name></param>
    </command>
    <command>
      <proto>void *<name>glMapBufferRange</name></proto>
      <param><ptype>GLenum</ptype> <name>target</name></param>
      <param><ptype>GLsizeiptr</ptype> <name>length</name></param>
      <param group="Access"><ptype>GLbitfield</ptype> <name>access</name></param>
    </command>
    <command>
      <proto>void *<name>glMapBuffer</name></proto>
      <param><ptype>GLenum</ptype> <name>target</name></param>
    </command>
    <command>
      <proto>void <name>glMultiDrawElements</name></proto>
      <param len="drawcount">const void *const*<name>indices</name></param>
      <param><ptype>GLsizei</ptype> <name>drawcount</name></param>
    </command>
  </commands>
  <feature api="gl" name="GL_VERSION_1_0" number="1.0">
    <require>
      <enum name="GL_CALM"/><enum name="GL_WILD"/><enum name="GL_OLD"/><enum name="GL_EVERY"/><enum name="GL_SPLIT"/>
      <enum name="GL_INVALID_ENUM"/><enum name="GL_RGB"/><enum name="GL_UNSIGNED_BYTE"/><enum name="GL_UNSIGNED_SHORT"/>
      <enum name="GL_UNSIGNED_SHORT_5_6_5"/><enum name="GL_VIEWPORT"/><enum name="GL_NUM_SHADER_BINARY_FORMATS"/>
      <enum name="GL_SHADER_BINARY_FORMATS"/><enum name="GL_HUE0"/><enum name="GL_HUE1"/><enum name="GL_HUE2"/>
      <enum name="GL_HUE3"/><enum name="GL_HUE4"/><enum name="GL_HUE5"/><enum name="GL_HUE6"/><enum name="GL_HUE7"/>
      <enum name="GL_HUE8"/><enum name="GL_HUE9"/><enum name="GL_HUE10"/><enum name="GL_HUE11"/><enum name="GL_HUE12"/>
      <enum name="GL_HUE13"/><enum name="GL_HUE14"/><enum name="GL_HUE15"/><enum name="GL_HUE16"/>
      <command name="glTint"/><command name="glShade"/><command name="glScale"/><command name="glMany"/>
      <command name="glIsThing"/><command name="glGetError"/><command name="glBegin"/><command name="glEnd"/>
      <command name="loader"/><command name="glGenThings"/><command name="glDeleteThings"/><command name="glThing4fv"/>
      <command name="glPlace3dv"/><command name="glWeights"/><command name="glSpans"/><command name="glAreThingsHere"/>
      <command name="glGetIntegerv"/><command name="glGetBooleanv"/><command name="glGetThingi64_v"/>
      <command name="glThingParameteriv"/><command name="glThingData"/><command name="glReadThing"/>
      <command name="glThingImage"/><command name="glDrawThings"/><command name="glThingPointer"/>
      <command name="glGetThingPointerv"/><command name="glSelectBuffer"/>
    </require>
  </feature>
  <feature api="gl" name="GL_VERSION_2_0" number="2.0">
    <require>
      <enum name="GL_FOREVER"/>
      <enum name="GL_READ_BIT"/>
      <enum name="GL_WRITE_BIT"/>
      <enum name="GL_FLOAT_VEC3"/>
      <enum name="GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS"/>
      <enum name="GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES"/>
      <command name="glPixelStorei"/><command name="glGetGraphicsResetStatus"/><command name="glClearThingData"/>
      <command name="glMultiDrawElementsIndirect"/><command name="glGetTexImage"/><command name="glGetCompressedTexImage"/>
      <command name="glGetUniformfv"/><command name="glGetActiveUniformBlockiv"/><command name="glGetActiveUniformsiv"/>
      <command name="glGetUniformIndices"/><command name="glGetSynciv"/><command name="glGetQueryObjectiv"/>
      <command name="glGetDebugMessageLog"/><command name="glMapBufferRange"/><command name="glMapBuffer"/>
      <command name="glMultiDrawElements"/>
      <command name="glMood"/><command name="glGetWords"/><command name="glFindThing"/><command name="glLabelThing"/>
      <command name="glThingSource"/><command name="glThingNames"/><command name="glGetThingLog"/>
      <command name="glGetActiveThing"/><command name="glGetThingKey"/><command name="glGetCorners"/>
      <command name="glGetSome"/><command name="glGetNamedLeveliv"/><command name="glSearchPaths"/>
      <command name="glGetNotes"/><command name="glPeek"/><command name="glTicket"/><command name="glGenTickets"/>
      <command name="glMapThing"/><command name="glHook"/><command name="glAsk"/>
    </require>
  </feature>
  <feature api="gl" name="GL_VERSION_3_2" number="3.2">
    <remove profile="core"><enum name="GL_OLD"/><command name="glBegin"/><command name="glEnd"/></remove>
  </feature>
  <feature api="gles2" name="GL_ES_VERSION_2_0" number="2.0">
    <require>
      <enum name="GL_CALM"/><enum name="GL_SPLIT"/>
      <command name="glMood"/><command name="glGenThings"/><command name="glThingData"/><command name="glGetWords"/>
      <command name="glThingSource"/><command name="glGetThingLog"/><command name="glHook"/>
    </require>
  </feature>
  <extensions>
    <extension name="GL_ACME_mood" supported="gl|glcore|gles2">
      <require>
        <enum name="GL_WILD_ACME"/><enum name="GL_LOW_ACME"/>
        <command name="glMoodACME"/><command name="glDeleteThingsACME"/>
      </require>
      <require api="gl" comment="Supported only if OpenGL 2.0 or ACME_parts is supported"><command name="glFindMoodACME"/></require>
    </extension>
    <extension name="GL_ACME_parts" supported="gl|glcore">
      <require>
        <command name="glGenThings"/><command name="glNamedBufferSubDataACME"/><command name="glGetnMapfvACME"/>
        <command name="glPairACME"/><command name="glGetPartsACME"/>
      </require>
      <require profile="compatibility"><command name="glGetPixelMapACME"/></require>
    </extension>
  </extensions>
</registry>
