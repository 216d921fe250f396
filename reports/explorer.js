// Lets a reader move the catch on an advice sheet. Every figure was computed with the report.
for (const box of document.querySelectorAll(".explorer")) {
  const { past, stops, start, label, axis, legend, mark } = JSON.parse(box.dataset.outlook);
  const add = (parent, tag, text = "") => {
    const element = parent.appendChild(document.createElement(tag));
    element.textContent = text;
    return element;
  };
  const heading = add(box, "label", label + " ");
  const chosen = add(heading, "strong");
  const slider = Object.assign(add(heading, "input"), { type: "range", min: 0, max: stops.length - 1 });
  slider.value = start;
  const outcome = add(box, "p");
  outcome.setAttribute("aria-live", "polite");
  add(box, "p", [mark, axis].filter(Boolean).join(". ")).className = "beside";
  const chart = add(box, "div");
  chart.setAttribute("aria-hidden", "true");
  add(box, "p", legend).className = "beside";

  const years = [...past, ...stops[0].path].map((point) => point[0]);
  const [first, last] = [Math.min(...years), Math.max(...years)];
  const medians = [...past, ...stops.flatMap((stop) => stop.path)].map((point) => point[1]);
  const top = Math.max(1.5, Math.ceil(2.4 * Math.max(...medians)) / 2);

  const draw = () => {
    const stop = stops[slider.value];
    const [width, height] = [chart.clientWidth, 200];
    const x = (year) => 40 + ((year - first) / (last - first || 1)) * (width - 60);
    const y = (ratio) => height - 22 - (Math.min(ratio, top) / top) * (height - 32);
    const points = (rows, at) => rows.map((row) => x(row[0]) + "," + y(row[at])).join(" ");
    const line = (name, where) => '<polyline class="' + name + '" points="' + where + '"/>';
    const text = (across, down, anchor, words) =>
      '<text x="' + across + '" y="' + down + '" text-anchor="' + anchor + '">' + words + "</text>";
    let parts = line("band", points(stop.path, 2) + " " + points([...stop.path].reverse(), 3));
    for (let ratio = 0; ratio <= top; ratio += top > 3 ? Math.ceil(top / 5) : 0.5) {
      parts += line("grid", points([[first, ratio], [last, ratio]], 1));
      parts += text(34, y(ratio) + 4, "end", 100 * ratio);
    }
    for (let year = last; year >= first; year -= Math.ceil(((last - first) * 70) / width) || 1) {
      parts += text(x(year), height - 4, "middle", year);
    }
    parts += line("level", points([[first, 1], [last, 1]], 1));
    parts += line("past", points(past, 1)) + line("future", points(stop.path, 1));
    chart.innerHTML = '<svg width="100%" height="' + height + '">' + parts + "</svg>";
    chosen.textContent = stop.catch;
    outcome.textContent = stop.says;
    slider.setAttribute("aria-valuetext", stop.catch);
  };
  slider.addEventListener("input", draw);
  addEventListener("resize", draw);
  draw();
}
