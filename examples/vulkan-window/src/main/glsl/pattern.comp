#version 450

layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0, rgba8) uniform writeonly image2D canvas;
layout(push_constant) uniform Frame {
  int time;
  int blue;
};

void main() {
  ivec2 at = ivec2(gl_GlobalInvocationID.xy);
  ivec3 color = ivec3(4 * at.x + time, 4 * (at.x ^ at.y), blue) & 255;
  imageStore(canvas, at, vec4(color / 255.0, 1));
}
