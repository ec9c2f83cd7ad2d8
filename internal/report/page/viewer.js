// Redraws a viewer's scene as the reader turns it or moves through time.

/**
 * @typedef {{X: number, Y: number, Z: number}} Vec
 * @typedef {object} Part
 * @property {{R: number, G: number, B: number}} Colour
 * @property {"line" | "disc" | "square" | "triangle"} Symbol
 * @property {number} Size
 * @property {?number[][]} Paths
 * @property {?string[]} Labels
 * @property {boolean} Still
 * @property {?number[]} From
 * @typedef {object} Scene The Go type viewerData.
 * @property {Vec[]} Points
 * @property {Part[]} Parts
 * @property {number} Yaw
 * @property {number} Pitch
 * @property {boolean} Turnable
 * @property {?number[]} Times
 * @property {?string} Offsets
 * @property {number} Unit
 * @property {number} Axes
 * @typedef {[number, number]} Place
 */

/** Units of the SVG to a point, and the margin of a drawing, as package figure has them. */
const grain = 10, margin = 18 * grain;

/** @type {Record<string, (at: Place, r: number) => string>} */
const outlines = {
  disc: ([x, y], r) => `M${x + r} ${y}a${r} ${r} 0 0 0 ${-2 * r} 0a${r} ${r} 0 0 0 ${2 * r} 0`,
  square: ([x, y], r) => `M${x - r} ${y - r}h${2 * r}v${2 * r}h${-2 * r}z`,
  triangle: ([x, y], r) => `M${x} ${y}l${r} ${1.5 * r}h${-2 * r}z`,
};

class Viewer {
  /** @param {HTMLElement} root */
  constructor(root) {
    /** @type {Scene} */
    this.scene = JSON.parse(root.querySelector("script").textContent);
    this.offsets = Int8Array.from(atob(this.scene.Offsets ?? ""), (c) => c.charCodeAt(0));
    this.svg = root.querySelector("svg");
    this.group = this.svg.querySelector("g");
    this.slider = root.querySelector("input");
    this.clock = root.querySelector("output");
    this.playing = false;
    if (this.slider) this.wireTime(root.querySelector(".controls button"));
    if (this.scene.Turnable) this.wireTurning();
    this.draw();
  }

  /** @param {HTMLButtonElement} button */
  wireTime(button) {
    const times = this.scene.Times;
    /** @param {boolean} playing */
    const setPlaying = (playing) => {
      this.playing = playing;
      button.textContent = playing ? button.dataset.stop : button.dataset.play;
    };
    setPlaying(false);
    this.slider.oninput = () => {
      setPlaying(false);
      this.draw();
    };
    button.onclick = () => {
      setPlaying(!this.playing);
      // From the frame that the page opens with, or from the last, it plays from the start.
      const resumed = this.slider.value !== this.slider.defaultValue && this.slider.value !== this.slider.max;
      const start = performance.now() - (resumed ? 1000 * times[this.slider.valueAsNumber] : 0);
      const advance = () => {
        if (!this.playing) return;
        const frame = times.findLastIndex((t) => 1000 * t <= performance.now() - start);
        this.slider.valueAsNumber = frame;
        this.draw();
        if (frame === times.length - 1) setPlaying(false);
        requestAnimationFrame(advance);
      };
      advance();
    };
  }

  wireTurning() {
    this.svg.classList.add("turnable");
    this.svg.onpointerdown = (event) => this.svg.setPointerCapture(event.pointerId);
    this.svg.onpointermove = (event) => {
      if (!this.svg.hasPointerCapture(event.pointerId)) return;
      this.scene.Yaw -= event.movementX / 200;
      this.scene.Pitch = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, this.scene.Pitch + event.movementY / 200));
      this.draw();
    };
  }

  /**
   * Projects every point, as figure.Scene.Drawing does.
   * @param {?number} frame null for the scene at rest
   * @returns {Place[]}
   */
  project(frame) {
    const { Points, Yaw, Pitch, Times, Unit, Axes } = this.scene;
    const each = frame === null ? 0 : this.offsets.length / Times.length;
    const offsets = this.offsets.subarray(frame * each, (frame + 1) * each);
    return Points.map((p, i) => {
      const [x, y, z] = [p.X, p.Y, p.Z].map((at, axis) => at + Unit * ((axis < Axes && offsets[Axes * i + axis]) || 0));
      return [x * Math.cos(Yaw) - z * Math.sin(Yaw), y * Math.cos(Pitch) - (x * Math.sin(Yaw) + z * Math.cos(Yaw)) * Math.sin(Pitch)];
    });
  }

  /**
   * Returns the map onto the SVG that leaves room for the largest offset.
   * @param {Place[]} rest
   * @returns {(at: Place) => Place}
   */
  fit(rest) {
    const room = [this.svg.viewBox.baseVal.width, Number(this.group.dataset.height)];
    const low = [0, 1].map((k) => rest.reduce((least, at) => Math.min(least, at[k]), Infinity));
    const high = [0, 1].map((k) => rest.reduce((most, at) => Math.max(most, at[k]), -Infinity));
    const swing = [2 * 127 * this.scene.Unit, 0];
    const scale = 1 / Math.max(...[0, 1].map((k) => (high[k] - low[k] + swing[k]) / (room[k] - 2 * margin)), Number.MIN_VALUE);
    return ([x, y]) => [Math.round(room[0] / 2 + scale * (x - (low[0] + high[0]) / 2)), Math.round(room[1] / 2 - scale * (y - (low[1] + high[1]) / 2))];
  }

  /**
   * @param {string} tag
   * @param {Record<string, string | number>} attributes
   * @returns {Element}
   */
  add(tag, attributes) {
    const element = this.group.appendChild(document.createElementNS(this.svg.namespaceURI, tag));
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
    return element;
  }

  draw() {
    const frame = this.slider?.valueAsNumber ?? null, time = this.scene.Times?.[frame] ?? 0;
    const rest = this.project(null), moved = this.project(frame), place = this.fit(rest);
    if (this.clock) this.clock.value = `t = ${time.toFixed(2)} s`;
    this.group.replaceChildren();
    for (const part of this.scene.Parts) {
      const size = grain * part.Size, colour = `rgb(${part.Colour.R},${part.Colour.G},${part.Colour.B})`;
      const paths = (part.Paths ?? []).filter((_, n) => !(part.From?.[n] > time)).map((path) => path.map((i) => place((part.Still ? rest : moved)[i])));
      if (part.Symbol === "line") {
        this.add("path", { d: paths.map((path) => "M" + path.join(" ")).join(""), fill: "none", stroke: colour, "stroke-width": size });
      } else {
        this.add("path", { d: paths.map((path) => outlines[part.Symbol](path[0], size)).join(""), fill: colour });
      }
      part.Labels?.forEach((label, n) => {
        this.add("text", { x: paths[n][0][0] + 2 * grain, y: paths[n][0][1] - 2 * grain, "font-size": 7.5 * grain }).textContent = label;
      });
    }
  }
}

for (const root of document.querySelectorAll(".viewer")) new Viewer(root);
