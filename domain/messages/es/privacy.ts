import type source from '../en-GB/privacy';
import type { Translation } from '../translation';

export default {
  privacy: {
    yourData: 'Sus datos',
    everythingInOneFile: 'Sus datos, direcciones, cesta, pedidos guardados y pedidos, en un solo archivo.',
    downloadMyData: 'Descargar mis datos',
    deleteYourAccount: 'Eliminar su cuenta',
    whatGoesAndWhatIsKept:
      'Sus datos, pedidos guardados y fotos se eliminan para siempre. Conservamos el contenido de cada pedido, sin su nombre ni su dirección. Las facturas los conservan durante el tiempo que exige la ley fiscal.',
    iWantToDeleteMyAccount: 'Quiero eliminar mi cuenta',
    waitForYourOrderFirst:
      'Si está esperando un pedido, aguarde a que llegue: ya no sabríamos adónde enviarlo.',
    deleteMyAccount: 'Eliminar mi cuenta',
  },
} satisfies Translation<typeof source>;
