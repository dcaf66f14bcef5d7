import { render } from "preact";
import { App } from "./app.js";
import "./styles/theme.css";
import "./styles/base.css";
import "./styles/shell.css";
import "./styles/parts.css";
import "./styles/facts.css";
import "./styles/views.css";

render(<App />, document.getElementById("app")!);
