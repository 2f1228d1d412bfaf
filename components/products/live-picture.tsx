import type { CSSProperties, ReactNode } from 'react';
import { countCharacters } from '@/domain/customisations/kinds/text';
import { uploadUrl } from '@/domain/customisations/kinds/upload';
import type { Box } from '@/domain/customisations/option-schema';
import type { Layer } from '@/domain/products/picture';
import { Placeholder } from '../content/photo';

const fonts = { serif: 'font-serif', italic: 'font-serif italic', sans: 'font-sans font-semibold' };

/** A generous guess at a character's width, in ems. Text is fitted without measuring, so the server can draw it. */
function widthInEms(line: string): number {
  return countCharacters(line) * 0.56 + (line.match(/[^\p{Ll}\s\p{P}\d]|[mw]/gu)?.length ?? 0) * 0.26;
}

function place({ x, y, width, height, rotate = 0 }: Box): CSSProperties {
  return { left: `${x}%`, top: `${y}%`, width: `${width}%`, height: `${height}%`, rotate: `${rotate}deg` };
}

function DrawnLayer({
  layer,
  token,
  eager,
}: { layer: Layer } & Pick<LivePictureProps, 'token' | 'eager'>): ReactNode {
  switch (layer.type) {
    case 'image':
      return (
        <img
          src={layer.src}
          alt=""
          fetchPriority={eager ? 'high' : undefined}
          className="absolute inset-0 size-full object-cover"
        />
      );
    case 'tint':
      return (
        <span
          className="absolute inset-0 mask-cover transition-colors duration-300"
          style={{ backgroundColor: layer.colour, maskImage: `url(${layer.src})` }}
        />
      );
    case 'photo':
      return (
        <img
          src={uploadUrl(layer.upload, token)}
          alt=""
          className={`absolute object-cover ${layer.box.round ? 'rounded-[50%]' : ''}`}
          style={place(layer.box)}
        />
      );
    case 'text': {
      const { box, text, colour } = layer;
      const lines = text.split('\n');
      const size = Math.min(
        (box.height * 0.85) / lines.length,
        box.width / Math.max(...lines.map(widthInEms)),
      );
      // Drawn as SVG, which scales with the picture and ignores a browser's minimum font size.
      return (
        <svg
          viewBox={`0 0 ${box.width} ${box.height}`}
          className={`absolute overflow-visible ${fonts[box.font ?? 'serif']}`}
          style={place(box)}
        >
          {lines.map((line, index) => (
            <text
              key={index}
              x="50%"
              y={box.height / 2 + (index - (lines.length - 1) / 2) * size * 1.15}
              fontSize={size}
              fill={colour}
              textAnchor="middle"
              dominantBaseline="central"
              textRendering="geometricPrecision"
            >
              {line}
            </text>
          ))}
        </svg>
      );
    }
  }
}

interface LivePictureProps {
  layers: Layer[];
  label: string;
  /** Opens the uploads of an order, or of something shared. */
  token?: string;
  /** Loads it ahead of the page's scripts. Use it for the page's main picture. */
  eager?: boolean;
  className?: string;
}

export function LivePicture({ layers, label, token, eager, className = '' }: LivePictureProps): ReactNode {
  if (layers.length === 0) return <Placeholder className={`aspect-square ${className}`} />;
  return (
    <span
      role="img"
      aria-label={label}
      className={`relative block aspect-square overflow-hidden bg-sand ${className}`}
    >
      {layers.map((layer, index) => (
        <DrawnLayer key={index} layer={layer} token={token} eager={eager} />
      ))}
    </span>
  );
}
