// Depth as the sun sees it.
#ifdef VERTEX
in vec3 a_position;
void main() {
    gl_Position = u_projection * u_view * u_model * vec4(a_position, 1.0);
}
#else
void main() {
    pixel = vec4(1.0);
}
#endif
