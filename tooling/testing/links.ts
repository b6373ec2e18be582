const withoutCodeBlocks = (page: string): string => page.replace(/^ *```[\s\S]*?^ *```/gm, '');

/** The links of a Markdown page, other than those to the web. `path` is empty within the page. */
export function linksIn(page: string): { path: string; anchor?: string }[] {
  const prose = withoutCodeBlocks(page).replace(/`.*?`/g, '');
  const targets = prose.match(/(?<=\]\()(?!https?:)[^)]+(?=\))/g) ?? [];
  return targets.map((target) => {
    const [path, anchor] = target.split('#');
    return { path, anchor };
  });
}

/** The anchors of a page's headings, as GitHub makes them. */
export function anchorsIn(page: string): string[] {
  return (withoutCodeBlocks(page).match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}
