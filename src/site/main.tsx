import { createRoot } from "react-dom/client";
import { App } from "./App";
import { keepOffline } from "./offline/updates";
import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/prose.css";

const root = document.getElementById("root");
if (root) createRoot(root).render(<App />);

// Late enough that the first puzzle has had the connection to itself.
setTimeout(keepOffline, navigator.serviceWorker?.controller ? 0 : 5_000);
