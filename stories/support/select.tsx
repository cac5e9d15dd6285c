import * as RadixSelect from '@radix-ui/react-select';
import { useDirection } from './frames';
import { Icon } from './icon';

interface SelectProps<Value> {
  /** For a `<label htmlFor>`. */
  id?: string;
  label: string;
  value: Value;
  options: readonly Value[];
  onChange(value: Value): void;
}

/** Radix's select, as any app would wrap it. It knows nothing of dialogs. */
export function Select<Value extends string>(props: SelectProps<Value>) {
  const { id, label, value, options, onChange } = props;
  return (
    <RadixSelect.Root value={value} onValueChange={onChange} dir={useDirection()}>
      <RadixSelect.Trigger id={id} className="select" aria-label={label}>
        <RadixSelect.Value />
        <Icon name="down" size={16} />
      </RadixSelect.Trigger>
      <RadixSelect.Portal>
        <RadixSelect.Content
          className="popup themed"
          position="popper"
          sideOffset={4}
          aria-label={label}
        >
          <RadixSelect.Viewport>
            {options.map((option) => (
              <RadixSelect.Item key={option} value={option} className="popup-item">
                <RadixSelect.ItemText>{option}</RadixSelect.ItemText>
                {option === value && <Icon name="check" size={20} />}
              </RadixSelect.Item>
            ))}
          </RadixSelect.Viewport>
        </RadixSelect.Content>
      </RadixSelect.Portal>
    </RadixSelect.Root>
  );
}
