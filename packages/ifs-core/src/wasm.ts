/** Compiles the kernels that the build embedded as text. */
export function compileEmbedded(base64: string): WebAssembly.Module {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  // `Uint8Array.from` would add milliseconds to every start.
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new WebAssembly.Module(bytes);
}
