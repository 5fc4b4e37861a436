// This file hands a text or a picture to the browser as a download.

import { explainDownloadInFrame } from "../shared/refusals";

const PNG_SCALE = 3;
/** The browser has this long to start a download before the file's memory is freed. */
const DOWNLOAD_MILLISECONDS = 60_000;
const TYPES: Record<string, string> = { svg: "image/svg+xml", csv: "text/csv" };

/** Downloads the text. A name that ends in .png takes SVG, and saves its picture. */
export async function save(file: string, text: string): Promise<void> {
  const ending = file.split(".").at(-1) ?? "";
  // Browsers add .txt to a name of another ending if its type is plain text.
  const blob =
    ending === "png"
      ? await rastered(text)
      : new Blob([text], { type: TYPES[ending] ?? "application/octet-stream" });
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: file }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
  explainDownloadInFrame(ending === "png" ? undefined : text);
}

async function rastered(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
