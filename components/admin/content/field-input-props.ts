import type { MediaItem } from '@/domain/media/media';
import type { FieldProps } from '../../ui/field';

export interface FieldInputProps<Value> {
  field: FieldProps;
  value: Value;
  /** A picture that was picked from the library comes with it, for its camera data. */
  onChange: (value: Value, picked?: MediaItem) => void;
}
