import { useState, type ReactNode } from "react";
import { DropTarget, FileButton } from "../files/FileControls";
import { Page } from "../shell/Page";
import "../styles/forms.css";
import { openFiles, opening } from "../packs/opening";
import "../styles/page-heading.css";

export default function OpenPage(): ReactNode {
  const [link, setLink] = useState("");
  const classLink =
    URL.canParse(link) && `${location.origin}${location.pathname}?pack=${encodeURIComponent(link)}`;
  return (
    <Page title="Open a pack">
      <DropTarget label="Drop a pack to open it" onFiles={openFiles} />
      <div className="column narrow">
        <h1 className="page-title">Open a pack</h1>
        <p className="page-lead">
          A pack stays in this browser, with your progress, until you remove it. Open a newer copy to update
          it.
        </p>
        <div className="drop-zone">
          <p>Drop a pack's zip or folder anywhere on this page, or</p>
          <div className="button-row">
            <FileButton className="button primary" accept=".zip" onFiles={openFiles}>
              Choose a zip
            </FileButton>
            <FileButton pick="folder" onFiles={openFiles}>
              Choose a folder
            </FileButton>
          </div>
        </div>
        <form
          className="inline-form"
          onSubmit={(event) => {
            event.preventDefault();
            opening.set({ from: "link", link, isAsked: true });
          }}
        >
          <label className="field">
            Or give the address of a zip
            <input
              type="url"
              required
              placeholder="https://…/pack.zip"
              value={link}
              onChange={({ target }) => setLink(target.value)}
            />
          </label>
          <button className="button">Fetch</button>
        </form>
        {classLink && (
          <label className="field">
            A link that opens this pack, to give to a class
            <input readOnly value={classLink} onFocus={({ target }) => target.select()} />
          </label>
        )}
      </div>
    </Page>
  );
}
