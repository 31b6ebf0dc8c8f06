// Starts Pyodide from parts that the page carries, each gzipped and in base64.

function unpacked(base64) {
  const bytes = Uint8Array.fromBase64?.(base64) ?? Uint8Array.from(atob(base64), c => c.charCodeAt());
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).arrayBuffer();
}

async function startPython(parts, onUnpacked) {
  const imported = async name => {
    const source = new Blob([await unpacked(parts[name])], {type: "text/javascript"});
    return import(URL.createObjectURL(source));
  };
  const [{loadPyodide}, {default: createPyodideModule}, wasm, library] = await Promise.all([
    imported("pyodide.mjs"),
    imported("pyodide.asm.mjs"),
    unpacked(parts["pyodide.asm.wasm"]),
    unpacked(parts["python_stdlib.zip"]),
  ]);
  onUnpacked?.();
  // Pyodide would only log this, and wait for ever.
  if (!WebAssembly.validate(wasm)) throw new Error("This browser's WebAssembly is too old.");
  // Pyodide asks for these two by URL. Nothing else is ever fetched.
  globalThis.fetch = async url => String(url).endsWith(".wasm")
    ? new Response(wasm, {headers: {"Content-Type": "application/wasm"}})
    : new Response(library);
  const lockFileContents = JSON.parse(new TextDecoder().decode(await unpacked(parts["lock.json"])));
  return loadPyodide({indexURL: "file:///", createPyodideModule, lockFileContents});
}
