namespace Base64Tools.Formats.Jobs.Preview;

/// <summary>The style sheet of the page.</summary>
internal static class PageStyle
{
    // The page's policy holds a hash of this as a browser reads it, which is with LF whatever the checkout has.
    public static readonly string Css = """

        :root {
          --page: #f4f5f7; --card: #fff; --well: #fafbfc; --line: #dde1e7; --tile: #eceef2;
          --ink: #1b2029; --soft: #5b6575; --accent: #1f5bd0; --tint: #e9f0fd;
          --caution: #7a4b00; --caution-tint: #fff4dc;
          --mono: ui-monospace, "Cascadia Mono", Consolas, Menlo, "DejaVu Sans Mono", monospace;
        }
        @media (prefers-color-scheme: dark) {
          :root {
            --page: #101318; --card: #1a1e26; --well: #151920; --line: #2e3541; --tile: #232934;
            --ink: #e4e8ef; --soft: #98a3b4; --accent: #8db4ff; --tint: #202d47;
            --caution: #f2c879; --caution-tint: #332a14;
          }
        }
        * { box-sizing: border-box; }
        h1, h2, p, pre, ol { margin: 0; padding: 0; }
        i { font-style: normal; font-variant-numeric: tabular-nums; color: var(--soft); }
        :focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
        body {
          max-width: 58rem; margin: 0 auto; padding: 1.75rem 1.25rem; background: var(--page); color: var(--ink);
          font: 15px/1.45 system-ui, "Segoe UI", "Liberation Sans", sans-serif;
        }
        body > header { display: flex; align-items: baseline; gap: .75rem; margin-bottom: 1.1rem; }
        body > header p, footer { color: var(--soft); }
        h1 { font-size: 1.3rem; letter-spacing: -.01em; }
        main { min-width: 0; }
        footer { padding: .5rem 0; font-size: .8rem; text-align: center; }

        nav { display: none; }
        nav ol { list-style: none; }
        nav a {
          display: flex; align-items: baseline; gap: .6rem; padding: .3rem .5rem; border-radius: 6px;
          color: inherit; font-size: .85rem; text-decoration: none; white-space: nowrap;
        }
        nav a:hover { background: var(--tint); }
        nav i { flex: none; min-width: 3ch; text-align: right; }
        nav b { flex: 1; overflow: hidden; font-weight: 500; text-overflow: ellipsis; }
        nav small { color: var(--soft); }
        @media screen and (min-width: 62rem) {
          .listed { display: grid; grid-template-columns: 16rem 1fr; column-gap: 1.25rem; max-width: 76rem; }
          .listed > header { grid-column: 1 / -1; }
          .listed nav {
            display: block; position: sticky; top: 1rem; align-self: start; max-height: calc(100vh - 6rem);
            overflow-y: auto; scrollbar-width: thin;
          }
        }

        article {
          margin-bottom: 1rem; overflow: hidden; border: 1px solid var(--line); border-radius: 10px;
          background: var(--card); scroll-margin-top: 1rem; break-inside: avoid;
        }
        article:target { border-color: var(--accent); box-shadow: 0 0 0 1px var(--accent); }
        article > * + *, object { border-top: 1px solid var(--line); }
        article header { display: flex; align-items: flex-start; gap: .75rem; padding: .8rem 1rem; }
        article header > i {
          min-width: 1.6rem; padding: .15rem .35rem; border-radius: 6px; background: var(--tile);
          font-size: .8rem; text-align: center;
        }
        article header div { flex: 1; min-width: 0; overflow-wrap: anywhere; }
        article header p { margin-top: .2rem; color: var(--soft); font-size: .82rem; }
        article header span { unicode-bidi: isolate; }
        article header span + span::before { content: "\b7"; margin: 0 .45rem 0 .2rem; }
        h2 { font-size: 1rem; font-weight: 600; }
        code {
          margin-right: .6rem; padding: .1rem .4rem; border-radius: 5px; background: var(--tint); color: var(--accent);
          font: .76rem var(--mono);
        }
        samp { font: .76rem var(--mono); }
        .save {
          padding: .3rem .9rem; border: 1px solid var(--line); border-radius: 7px; color: var(--accent);
          font-size: .85rem; font-weight: 600; text-decoration: none;
        }
        .save:hover { border-color: var(--accent); background: var(--tint); }

        pre, .bytes, .picture, .player { padding: .8rem 1rem; background: var(--well); }
        pre, table { font: .82rem/1.55 var(--mono); }
        pre {
          max-height: 26rem; overflow: auto; white-space: pre-wrap; overflow-wrap: anywhere; tab-size: 4;
          unicode-bidi: plaintext;
        }
        mark {
          margin: 0 1px; padding: 0 .2rem; border-radius: 3px; background: var(--caution-tint); color: var(--caution);
          font-size: .8em;
        }
        .bytes { overflow-x: auto; }
        table { border-spacing: 0; white-space: pre; }
        th, td { padding: 0 1.75rem 0 0; text-align: left; }
        th, td:first-child { color: var(--soft); font-weight: 400; }
        td:nth-child(2) { min-width: calc(47ch + 1.75rem); }
        .picture, .player { text-align: center; }
        img, audio, video { vertical-align: middle; }
        img {
          position: relative; max-width: 100%; max-height: 32rem; object-fit: contain;
          background: repeating-conic-gradient(#e3e6eb 0 25%, #fff 0 50%) 0 0 / 16px 16px;
        }
        /* Only an image that failed to load has this. */
        img::after {
          content: attr(alt); position: absolute; inset: 0;
          background: var(--well); color: var(--soft); font-size: .82rem;
        }
        audio { width: 100%; }
        video { max-width: 100%; max-height: 32rem; }
        summary { padding: .5rem 1rem; color: var(--soft); font-size: .82rem; cursor: pointer; }
        object { display: block; width: 100%; height: 36rem; }
        details:not([open]) object { display: none; }
        .note { padding: .5rem 1rem; color: var(--soft); font-size: .82rem; }
        .caution { background: var(--caution-tint); color: var(--caution); }
        main > .caution { margin-bottom: 1rem; border-radius: 10px; }

        """.Replace("\r", "");
}
