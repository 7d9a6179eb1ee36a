// Sea and sky, behind everything. Colours here are as they appear on the screen.
VARYING vec3 v_place;
VARYING vec2 v_screen;

#ifdef VERTEX
in vec3 a_position;
void main() {
    gl_Position = vec4(a_position.xy, 0.99999, 1.0);
    v_place = (u_sea * vec4(a_position.xy, 0.0, 1.0)).xyz;
    v_screen = a_position.xy;
}
#else
vec3 by_hour(vec3 day, vec3 evening) {
    return mix(day, evening, DUSK) / 255.0;
}

// 1 where x is within `width` of zero.
float band(float x, float width, float blur) {
    return 1.0 - smoothstep(width - blur, width + blur, abs(x));
}

vec3 haze() {
    return by_hour(vec3(214, 238, 244), vec3(255, 178, 122));
}

vec3 sky(float height, float across) {
    vec3 color = mix(haze(), by_hour(vec3(146, 208, 242), vec3(196, 116, 146)), smoothstep(0.0, 3.2, height));
    color = mix(color, by_hour(vec3(78, 162, 232), vec3(56, 58, 122)), smoothstep(1.8, 10.0, height));
    // Turning each layer hides the noise's grid.
    const mat2 TURN = mat2(0.8, 0.6, -0.6, 0.8);
    vec2 p = TURN * vec2(across * 0.3 + TIME * 0.02, height * 0.8);
    float cloud = noise(p).r * 0.56 + noise(TURN * p * 2.3).g * 0.26 + noise(p * 5.1).b * 0.12 + noise(TURN * p * 11.0).a * 0.06;
    cloud = smoothstep(0.58, 0.76, cloud) * smoothstep(0.4, 2.0, height);
    return mix(color, by_hour(vec3(255), vec3(250, 168, 150)), cloud * mix(0.9, 0.45, DUSK));
}

// Small crests that swell and fade, one to a tile, lying across the view.
float wavelet(vec2 aligned, float blur) {
    const vec2 TILE = vec2(1.7, 1.25);
    vec2 q = aligned / TILE;
    q.x += 0.37 * floor(q.y) + TIME * 0.025;
    vec4 chance = noise(floor(q) * 3.0);
    vec2 d = (fract(q) - 0.3 - 0.4 * chance.xy) * TILE;
    float swell = max(sin(TIME * 0.7 + chance.z * 40.0), 0.0);
    float width = 0.022 * swell * max(1.0 - d.x * d.x / (0.06 + 0.14 * chance.w), 0.0);
    float curve = d.y + 0.035 * cos(d.x * 15.0);
    return band(curve, width, max(blur, 0.6 * fwidth(aligned.y))) * smoothstep(0.0, 0.012, width);
}

vec3 sea(vec2 p, vec2 aligned, float blur) {
    vec4 broad = noise(p * 0.33), drift = noise(p * 1.3 + TIME * vec2(0.11, 0.07));
    float out_to_sea = shore_distance(p), face_on = 1.0 - u_board.w;
    // From the side the shore is one line, so the shallows are only a glow around it.
    float depth = mix(1.0 + 3.2 * length(p / u_board.xy - 0.5), out_to_sea, face_on) * (0.8 + 0.45 * broad.r) + 0.1 * drift.r;
    vec3 color = mix(by_hour(vec3(176, 236, 214), vec3(134, 160, 182)), by_hour(vec3(78, 206, 200), vec3(74, 124, 170)), smoothstep(0.1, 0.8, depth));
    color = mix(color, by_hour(vec3(42, 166, 192), vec3(50, 80, 138)), smoothstep(0.6, 2.1, depth));
    color = mix(color, by_hour(vec3(28, 122, 176), vec3(42, 58, 122)), smoothstep(1.6, 4.0, depth));
    color *= 0.975 + 0.05 * broad.g;

    // Light wanders over the sand where two moving fields agree.
    vec4 ripple = noise(p * 2.6 + drift.gb * 0.9 - TIME * vec2(0.10, 0.16));
    float shallow = 1.0 - smoothstep(0.3, 2.2, depth);
    color += 0.05 * shallow * band(ripple.r - drift.a, 0.035, 0.04 + blur * 2.0) * (1.0 - 0.6 * DUSK);

    color = mix(color, by_hour(vec3(186, 232, 246), vec3(255, 176, 150)), wavelet(aligned, blur) * 0.5 * (1.0 - shallow));

    // Foam: a lip that laps at the shore, and broken lines rolling in to it.
    float edge = out_to_sea + 0.10 * (drift.g - 0.5) + 0.05 * (ripple.g - 0.5);
    float foam = band(edge, 0.33 + 0.035 * sin(TIME * 1.3 + broad.b * 9.0), blur);
    float rolling = fract(edge * 1.9 + TIME * 0.16 + broad.b) - 0.5;
    float width = 0.08 * (1.0 - smoothstep(0.35, 1.25, edge)) * smoothstep(0.25, 0.6, noise(p * 1.1 + 7.0).r);
    foam = max(foam, 0.7 * band(rolling, width, blur * 1.9) * smoothstep(0.0, 0.02, width));
    color = mix(color, by_hour(vec3(252, 254, 250), vec3(214, 190, 208)), foam * 0.92 * face_on);

    if (out_to_sea < 4.9) {
        float lit = sunlight(vec3(p.x, 0.0, p.y) + 0.07 * (ripple.bga - 0.5) * vec3(1.0, 0.0, 1.0), 3.0);
        color *= mix(vec3(0.76, 0.85, 0.92), vec3(1.0), max(lit, max(max(u_board.w, 0.6 * DUSK), smoothstep(2.5, 4.9, out_to_sea))));
    }
    return color;
}

void main() {
    vec2 right = normalize(u_sea[0].xz), p = v_place.xz;
    vec2 aligned = vec2(dot(p, right), dot(p, vec2(-right.y, right.x)));
    float blur = length(dFdx(p)) * 1.2, horizon = fwidth(v_place.y);
    vec3 color = sea(p, aligned, blur);
    color = mix(color, haze(), 0.55 * exp(min(v_place.y, 0.0) * 1.3));
    // The afterglow lies on the water towards the top of the picture.
    color = mix(color, vec3(0.92, 0.50, 0.48), DUSK * 0.46 * smoothstep(-0.3, 1.3, v_screen.y - 0.35 * v_screen.x));
    if (v_place.y > -horizon) color = mix(color, sky(v_place.y, aligned.x), smoothstep(-horizon, horizon, v_place.y));
    color *= 1.0 - vec3(0.07, 0.05, 0.03) * dot(v_screen, v_screen) * step(v_place.y, 0.0);
    // A little grain hides the steps in these long gradients.
    color += (fract(dot(gl_FragCoord.xy, vec2(0.7549, 0.5698))) - 0.5) / 255.0;
    pixel = vec4(color, 1.0);
}
#endif
