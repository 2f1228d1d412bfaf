import type source from '../en-GB/accounts';
import type { Translation } from '../translation';

export default {
  resetPassword: {
    resetYourPassword: 'Restablecer su contraseña',
    weWillSendALink: 'Le enviaremos un enlace para elegir una nueva.',
    sendTheLink: 'Enviar el enlace',
    linkIsOnItsWay: 'Si esa dirección tiene una cuenta, le hemos enviado un enlace.',
    linkExpired: 'Ese enlace ya se ha usado o ha caducado. Puede pedir otro.',
    askForAnotherLink: 'Ese enlace ya se ha usado o ha caducado. Pida otro.',
    chooseANewPassword: 'Elegir una contraseña nueva',
    signsYouOutElsewhere: 'Se cerrará su sesión en los demás dispositivos.',
    newPassword: 'Contraseña nueva',
    saveAndSignIn: 'Guardar e iniciar sesión',
  },
  resetMail: {
    subject: 'Restablezca su contraseña',
    useThisLink:
      'Use este enlace para elegir una contraseña nueva. Funciona una sola vez, durante {minutes, number} minutos.',
    ignoreIfNotYou: 'Si no ha sido usted, puede ignorar este mensaje.',
    chooseANewPassword: 'Elegir una contraseña nueva',
  },
} satisfies Translation<typeof source>;
