// Shows the resolved frame.
#ifdef VERTEX
in vec3 a_position;
void main() {
    gl_Position = vec4(a_position.xy, 0.0, 1.0);
}
#else
uniform sampler2D t_frame;
void main() {
    pixel = vec4(texelFetch(t_frame, ivec2(gl_FragCoord.xy), 0).rgb, 1.0);
}
#endif
