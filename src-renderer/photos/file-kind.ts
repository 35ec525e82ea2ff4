export const HEAD_BYTES = 12;

/** What a file is by its first bytes, since phones and chat apps often give it the wrong name. */
export function kindOfFile(head: Uint8Array): 'readable' | 'heic' | 'other' {
  const text = String.fromCharCode(...head.subarray(0, HEAD_BYTES));
  const isWebP = text.startsWith('RIFF') && text.endsWith('WEBP');
  if (text.startsWith('\xff\xd8\xff') || text.startsWith('\x89PNG\r\n') || isWebP) return 'readable';
  return /^ftyp(hei[cxms]|hev[cx]|m[is]f1)$/.test(text.slice(4)) ? 'heic' : 'other';
}

/** Whether a dropped file was meant as a photo, and not as a list. A system may know no type for it. */
export const isPicture = ({ type, name = '' }: { type: string; name?: string }): boolean =>
  type.startsWith('image/') || /\.(jpe?g|jfif|png|webp|hei[cf]|avif|jxl|gif|bmp|tiff?|dng|cr[23]|nef|arw)$/i.test(name);
