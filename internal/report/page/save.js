// Gives each figure buttons that save it as it is shown.
"use strict";

/**
 * @param {Blob} content
 * @param {string} name
 */
function download(content, name) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
}

/**
 * @param {SVGSVGElement} svg
 * @returns {Blob}
 */
function asSVG(svg) {
  return new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" });
}

/**
 * @param {SVGSVGElement} svg
 * @returns {Promise<Blob>}
 */
async function asPNG(svg) {
  const enlargement = 3;
  const image = new Image();
  image.src = URL.createObjectURL(asSVG(svg));
  await image.decode();
  const canvas = new OffscreenCanvas(enlargement * image.width, enlargement * image.height);
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

for (const figure of document.querySelectorAll("figure")) {
  const buttons = figure.appendChild(document.createElement("div"));
  buttons.className = "save";
  for (const [format, convert] of Object.entries({ svg: asSVG, png: asPNG })) {
    const button = buttons.appendChild(document.createElement("button"));
    button.textContent = format.toUpperCase();
    button.onclick = async () => download(await convert(figure.querySelector("svg")), `${figure.dataset.name}.${format}`);
  }
}
