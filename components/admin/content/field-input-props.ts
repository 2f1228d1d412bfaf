import type { MediaItem } from '@/domain/media/media';
import type { FieldProps } from '../../ui/field';

export interface FieldInputProps<Value> {
  field: FieldProps & { label: string };
  value: Value;
  /** `picked` is set when a picture was chosen from the library, so that the form can use its camera data. */
  onChange: (value: Value, picked?: MediaItem) => void;
}
