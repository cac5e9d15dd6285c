import './page.css';

const rows = Array.from({ length: window.probe.rows }, (_, index) => index + 1);

/** The screen that every contender shows. `level` is its place in the stack, from 1. */
export function Page({ level, onPush, onPop }) {
  window.probe.renders++;
  return (
    <div className="page" data-level={level}>
      <h1>Screen {level}</h1>
      <button name="push" onClick={onPush}>
        Next
      </button>
      <button name="pop" onClick={onPop}>
        Back
      </button>
      <ul>
        {rows.map((row) => (
          <li key={row}>
            <b>Message {row}</b>
            <span>A line of preview text on screen {level}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}
