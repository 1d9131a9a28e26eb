// Fits a slide to the screen: as large as it can be, in columns before it is made smaller.

const ZOOMS = [1.6, 1.4, 1.3, 1.2, 1.1, 1, 0.94]; // of 17 px; past the last, a slide scrolls
const LAYOUTS = ["stack", "halves", "thirds", "columns"]; // see panel.css
const CONTROL_LAYOUTS = ["roomy", "tight", "double"];
const SQUEEZE = 0.9; // how far a picture may fall behind the text, for the sake of a column

const tooTall = (box) => box.scrollHeight > box.clientHeight + 1;
const tooWide = (box) => box.scrollWidth > box.clientWidth + 1;

export class SlideFitter {
  constructor(slide) {
    this.slide = slide;
    this.box = slide.querySelector(".cp-main") ?? slide;
    this.side = slide.querySelector(".cp-side");
    this.isSmall = slide.matches(".cp-small");
  }

  // While a control moves, the slide keeps its layout or shrinks, so that nothing jitters.
  fit(afresh) {
    const { dataset } = this.slide;
    if (afresh) this.zoom = ZOOMS[this.isSmall ? 0 : 1];
    if (this.side && (afresh || tooTall(this.side))) {
      for (dataset.controls of CONTROL_LAYOUTS) if (!tooTall(this.side)) break;
    }
    const unchanged = this.blocks === (this.blocks = this.box.querySelector(".cp-view")?.children.length);
    if (!afresh && unchanged && this.suits()) return;
    for (this.zoom of ZOOMS.filter((zoom) => zoom <= this.zoom)) {
      this.slide.style.setProperty("--zoom", this.zoom);
      dataset.layout = "stack";
      this.leastScale = Math.min(this.pictureScale(), SQUEEZE * this.zoom * (this.isSmall ? 1.3 : 1));
      for (dataset.layout of LAYOUTS) if (this.suits()) return;
    }
    dataset.layout = "stack";
  }

  suits() {
    return this.fits() && this.pictureScale() >= this.leastScale;
  }

  fits() {
    const frames = this.box.querySelectorAll(".cp-view > :is(p, ul, ol), .cp-note, .cp-table, .cp-formula, .cp-display");
    return !tooTall(this.box) && ![this.box, ...frames].some(tooWide);
  }

  // By how much the least enlarged picture is enlarged.
  pictureScale() {
    const pictures = [...this.box.querySelectorAll(".cp-figure > svg")].filter((svg) => svg.checkVisibility());
    return Math.min(...pictures.map((svg) => svg.getBoundingClientRect().width / svg.viewBox.baseVal.width));
  }

  undo() {
    this.slide.style.removeProperty("--zoom");
    delete this.slide.dataset.layout;
    delete this.slide.dataset.controls;
  }
}
