// Files are sent to and from the service as base64 inside JSON.
export function toBase64(content: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(/;base64,(.*)/.exec(String(reader.result))?.[1] ?? '');
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(content);
  });
}

export const fromBase64 = (data: string): Uint8Array =>
  Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0));
