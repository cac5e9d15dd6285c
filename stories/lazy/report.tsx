import { StackHeader } from 'stackway';
import './lazy.css';

const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

export default function Report({ unit, values }: { unit: string; values: number[] }) {
  const total = values.reduce((sum, value) => sum + value);
  return (
    <>
      <StackHeader />
      <div className="body">
        <h2 dir="auto">
          {total.toLocaleString('en')} {unit} this week
        </h2>
        <dl className="report-bars">
          {values.map((value, day) => (
            <div key={day}>
              <dt className="muted">{DAYS[day]}</dt>
              <dd style={{ width: `${(80 * value) / Math.max(...values)}%` }}>{value}</dd>
            </div>
          ))}
        </dl>
      </div>
    </>
  );
}
