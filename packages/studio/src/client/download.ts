/** Long enough for any browser to have begun the download. */
const KEEP_MS = 60_000;

export function download(name: string, contents: BlobPart): void {
  // With a type of its own, a browser might add that type's extension to the name.
  const url = URL.createObjectURL(new Blob([contents], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(URL.revokeObjectURL, KEEP_MS, url);
}
