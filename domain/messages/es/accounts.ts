import type source from '../en-GB/accounts';
import type { Translation } from '../translation';

export default {
  account: {
    account: 'Cuenta',
    orders: 'Pedidos',
    saved: 'Guardados',
    questions: 'Consultas',
    addresses: 'Direcciones',
    settings: 'Ajustes',
    security: 'Seguridad',
    admin: 'Administración',
    signOut: 'Cerrar sesión',
    yourOrders: 'Sus pedidos',
    onlyForYou: 'Solo para usted',
    name: 'Nombre',
    yourName: 'Su nombre',
    email: 'Correo electrónico',
    enterYourName: 'Escriba su nombre.',
    checkYourEmail: 'Revise su correo',
    mailWaitsInOutbox:
      'Esta tienda aún no tiene servidor de correo, así que sus mensajes esperan en la bandeja de salida, donde un administrador puede leerlos.',
    thisLinkNoLongerWorks: 'Este enlace ya no funciona',
    thatLinkIsIncomplete: 'Ese enlace está incompleto.',
    weCannotAcceptThisFromYou: 'No podemos aceptar su solicitud. Si cree que es un error, llame a la tienda.',
    tooManyAttempts:
      'Ha habido demasiados intentos. Vuelva a intentarlo en {minutes, plural, one {# minuto} other {# minutos}}.',
  },
  signIn: {
    signIn: 'Iniciar sesión',
    yourOrdersOnAnyDevice: 'Sus pedidos, sus pedidos guardados y su cesta, en cualquier dispositivo.',
    newHereCreateAnAccount: '¿Es su primera vez? <link>Cree una cuenta</link>',
    forgottenYourPassword: '¿Ha olvidado su contraseña?',
    youHaveSignedOut: 'Ha cerrado la sesión.',
    yourAccountHasBeenDeleted: 'Su cuenta se ha eliminado.',
    or: 'o',
    continueWithProvider: 'Continuar con {provider}',
    emailAndPasswordDoNotMatch:
      'Ese correo electrónico y esa contraseña no corresponden a ninguna cuenta. Si acaba de registrarse, abra primero el enlace que le enviamos.',
    yourPasswordHasJustChanged: 'Su contraseña acaba de cambiar. Vuelva a iniciar sesión.',
    providerHasNotVerifiedEmail:
      'Ese proveedor no ha verificado su correo electrónico, así que no podemos usarlo. Verifíquelo allí o inicie sesión con una contraseña.',
    providerDidNotAnswer:
      'No hemos podido completar el acceso con el proveedor. Vuelva a intentarlo o inicie sesión con una contraseña.',
    cancelledOrTookTooLong: 'El inicio de sesión se canceló o tardó demasiado. Vuelva a intentarlo.',
    tooManyAttempts: 'Ha habido demasiados intentos. Vuelva a intentarlo en una hora.',
  },
  register: {
    createAnAccount: 'Crear una cuenta',
    saveYourDesigns:
      'Guarde sus diseños y vuelva a pedirlos. Encontrará también los pedidos que ya hizo con su correo.',
    haveOneAlreadySignIn: '¿Ya tiene una? <link>Inicie sesión</link>',
    createAccount: 'Crear cuenta',
    weHaveSentAMessageTo: 'Hemos enviado un mensaje a <email></email>. Abra su enlace para terminar.',
    confirmYourAddress: 'Confirme su dirección',
    enterThePasswordYouChose: 'Escriba la contraseña que eligió para {email}.',
    confirmAndSignIn: 'Confirmar e iniciar sesión',
    needANewLink: '¿Necesita otro enlace? <link>Regístrese de nuevo</link>',
    itHasBeenUsed: 'Ya se ha usado o ha caducado.',
    linkExpired: 'Ese enlace ya se ha usado o ha caducado. Inicie sesión o regístrese de nuevo.',
    notThePasswordYouChose: 'Esa no es la contraseña con la que se registró.',
  },
  password: {
    password: 'Contraseña',
    yourPassword: 'Su contraseña',
    currentPassword: 'Contraseña actual',
    newPassword: 'Nueva contraseña',
    atLeastCharacters:
      'Al menos {count, number} caracteres. Unas cuantas palabras sin relación funcionan bien.',
    enterYourPassword: 'Escriba su contraseña.',
    thatIsNotYourPassword: 'Esa no es su contraseña.',
    firstSignInAgain: 'Para confirmar que es usted, vuelva a iniciar sesión primero.',
    firstSetAPassword: 'Para confirmar que es usted, <link>cree primero una contraseña por correo</link>.',
    firstSignInOrSetAPassword:
      'Para confirmar que es usted, vuelva a iniciar sesión o <link>cree una contraseña por correo</link>.',
    changeYourPassword: 'Cambiar la contraseña',
    changePassword: 'Cambiar contraseña',
    setAPassword: 'Crear una contraseña',
    setPassword: 'Crear contraseña',
    signsYouOutElsewhere: 'Se cerrará su sesión en todos los demás dispositivos.',
    yourPasswordIsChanged:
      'Se ha cambiado su contraseña y se ha cerrado la sesión en sus otros dispositivos.',
  },
  addressBook: {
    yourAddresses: 'Sus direcciones',
    noAddressesYet: 'Aún no hay direcciones. Añada una y la tendrá lista al hacer el pedido.',
    edit: 'Editar',
    saveChanges: 'Guardar los cambios',
    remove: 'Quitar',
    addAnAddress: 'Añadir una dirección',
    addAddress: 'Añadir dirección',
    theAddressIsSaved: 'La dirección se ha guardado.',
    holdsAtMost: 'La libreta admite como máximo {count, number} direcciones.',
    noLongerInYourBook: 'Esa dirección ya no está en su libreta.',
  },

  resetPassword: {
    resetYourPassword: 'Restablecer su contraseña',
    weWillSendALink: 'Le enviaremos un enlace para elegir una nueva.',
    sendTheLink: 'Enviar el enlace',
    linkIsOnItsWay: 'Si esa dirección tiene una cuenta, le hemos enviado un enlace.',
    linkExpired: 'Ese enlace ya se ha usado o ha caducado. Puede pedir otro.',
    askForAnotherLink: 'Ese enlace ya se ha usado o ha caducado. Pida otro.',
    chooseANewPassword: 'Elegir una contraseña nueva',
    saveAndSignIn: 'Guardar e iniciar sesión',
  },
  resetMail: {
    subject: 'Restablezca su contraseña',
    useThisLink:
      'Use este enlace para elegir una contraseña nueva. Funciona una sola vez, durante {minutes, number} minutos.',
    chooseANewPassword: 'Elegir una contraseña nueva',
  },
} satisfies Translation<typeof source>;
