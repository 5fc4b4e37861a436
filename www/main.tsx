// The page starts here.

import "./shared/theme.css";
import "./shared/controls.css";
import "./shared/layout.css";
import { render } from "preact";
import { App } from "./app";
import { prefetch } from "./shared/loading";
import { lightWhatIsPointedAt } from "./shared/pointing";

// index.html says why the page cannot start, if it cannot.
const notice = document.getElementById("starting");
if (!notice?.hasAttribute("role")) {
  render(<App />, document.getElementById("app") as HTMLElement);
  notice?.remove();
  lightWhatIsPointedAt();
  // Someone who touches the page is likely to want Steps.
  addEventListener("pointerdown", () => prefetch("steps"), { once: true });
}
