// Rounded boxes, by their distance function, and glyphs. See `QuadVertex`.
VARYING vec3 v_local;
VARYING vec4 v_shape;
VARYING vec4 v_color;

#ifdef VERTEX
uniform mat4 u_projection;
in vec2 a_position;
in vec3 a_local;
in vec4 a_shape;
in vec4 a_color;
void main() {
    gl_Position = u_projection * vec4(a_position, 0.0, 1.0);
    v_local = a_local;
    v_shape = a_shape;
    v_color = a_color / 255.0;
}
#else
uniform sampler2D t_atlas;
void main() {
    float coverage;
    if (v_shape.x < 0.0) {
        coverage = textureLod(t_atlas, v_local.xy, 0.0).a;
    } else {
        vec2 beyond = abs(v_local.xy) - v_shape.xy + v_shape.z;
        float outside = length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - v_shape.z;
        if (v_local.z > 0.0) outside = abs(outside + v_local.z / 2.0) - v_local.z / 2.0;
        coverage = 1.0 - smoothstep(-v_shape.w, v_shape.w, outside);
    }
    pixel = vec4(v_color.rgb, v_color.a * coverage);
}
#endif
