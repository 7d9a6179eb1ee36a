//! Serves the site on this machine alone.

use std::path::Path;

use tiny_http::{Header, Response, Server};

fn content_type(name: &str) -> &'static str {
    match name.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("js") => "text/javascript",
        Some("json") => "application/json",
        Some("svg") => "image/svg+xml",
        Some("wasm") => "application/wasm",
        _ => "text/plain; charset=utf-8",
    }
}

pub fn run(root: &Path, arguments: &[String]) -> Result<(), String> {
    let port: u16 = match arguments {
        [] => 8000,
        [port] => port.parse().map_err(|_| format!("`{port}` is not a port number"))?,
        _ => return Err("serve takes at most a port number".to_owned()),
    };
    let site = crate::web::build(root)?;
    let server = Server::http(("127.0.0.1", port)).map_err(|error| {
        format!("cannot listen on port {port}: {error}. Choose another with: cargo xtask serve PORT")
    })?;
    println!("Playing at http://{}/ (Ctrl+C stops)", server.server_addr());
    for request in server.incoming_requests() {
        let path = request.url().split('?').next().unwrap_or_default().trim_start_matches('/');
        let name = if path.is_empty() { "index.html" } else { path };
        // The site is one flat folder, so a name with a separator is not part of it.
        let contents =
            (!name.contains(['/', '\\', ':'])).then(|| std::fs::read(site.join(name)).ok()).flatten();
        let mut response = contents
            .map_or_else(|| Response::from_data("Not found").with_status_code(404), Response::from_data);
        for (field, value) in [("Content-Type", content_type(name)), ("Cache-Control", "no-cache")] {
            Header::from_bytes(field, value).into_iter().for_each(|header| response.add_header(header));
        }
        // A browser that hangs up is no reason to stop.
        let _ = request.respond(response);
    }
    Ok(())
}
