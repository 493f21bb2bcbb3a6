in vec2 inAtlas;
in vec4 colour;

uniform sampler2D atlas;

out vec4 fragment;

void main() { fragment = vec4(colour.rgb, colour.a * texture(atlas, inAtlas).r); }
