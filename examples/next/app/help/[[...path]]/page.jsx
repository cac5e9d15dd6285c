// Claims every address under /help. The stack in the layout draws them.
export default function HelpPage() {
  return null;
}
