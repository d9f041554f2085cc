// Run inside an exported page. Replaces it by what the browser made of it: one fact a line, its fields URL-encoded.
addEventListener("load", () => {
  const facts = [];
  const say = (...fields) => facts.push(fields.map(encodeURIComponent).join(" "));
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const isNear = (one, other) => Math.abs(one - other) < 3;

  for (const tag of new Set(all("body *:not(#probe)").map(element => element.localName))) {
    say("tag", tag);
  }
  for (const link of all("nav li a")) {
    location.hash = link.getAttribute("href");
    say("link", link.textContent, document.querySelector(":target h2").textContent);
  }
  for (const cell of all("td, th, h1, h2, li")) {
    if (cell.scrollWidth > cell.clientWidth + 1) {
      say("overflow", cell.textContent);
    }
  }
  for (const text of all(".grid b, .grid p, bdi")) {
    say(getComputedStyle(text).direction, text.textContent);
  }
  // A course's place is read off the screen, by the headers that its cell lines up with.
  for (const grid of all(".grid")) {
    const days = all("thead th", grid).map(header => header.getBoundingClientRect());
    const periods = all("tbody th", grid).map(header => header.getBoundingClientRect());
    for (const course of all("b", grid)) {
      const box = course.closest("td").getBoundingClientRect();
      say("cell", grid.closest("section").querySelector("h2").textContent, course.textContent,
          days.findIndex(day => isNear(day.left, box.left)),
          periods.findIndex(period => isNear(period.top, box.top)),
          periods.findIndex(period => isNear(period.bottom, box.bottom)));
    }
  }
  document.body.textContent = "\n" + facts.map(fact => "fact " + fact).join("\n") + "\n";
});
