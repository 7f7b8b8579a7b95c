<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="XerPrefixes">

  <namedType name="Wildcards">
    <type>
      <sequence>
        <element name="a">
          <type>
            <prefixed>
              <XER>
                <anyAttributes>
                  <from>
                    <namespace>urn:a</namespace>
                    <local/>
                  </from>
                </anyAttributes>
              </XER>
              <type>
                <sequenceOf>
                  <element name="item" identifier="" type="asnx:UTF8String"/>
                </sequenceOf>
              </type>
            </prefixed>
          </type>
        </element>
        <element name="b">
          <type>
            <prefixed type="asnx:UTF8String">
              <XER>
                <anyElement>
                  <except>
                    <namespace>urn:b</namespace>
                  </except>
                </anyElement>
              </XER>
            </prefixed>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Plain">
    <type>
      <prefixed>
        <XER>
          <attribute/>
        </XER>
        <type>
          <prefixed>
            <XER>
              <base64/>
            </XER>
            <type>
              <prefixed>
                <XER>
                  <decimal/>
                </XER>
                <type>
                  <prefixed>
                    <XER>
                      <element/>
                    </XER>
                    <type>
                      <prefixed>
                        <XER>
                          <embedValues/>
                        </XER>
                        <type>
                          <prefixed>
                            <XER>
                              <list/>
                            </XER>
                            <type>
                              <prefixed type="asnx:UTF8String">
                                <XER>
                                  <untagged/>
                                </XER>
                              </prefixed>
                            </type>
                          </prefixed>
                        </type>
                      </prefixed>
                    </type>
                  </prefixed>
                </type>
              </prefixed>
            </type>
          </prefixed>
        </type>
      </prefixed>
    </type>
  </namedType>

  <namedType name="Uses">
    <type>
      <prefixed>
        <XER>
          <useNil/>
        </XER>
        <type>
          <prefixed>
            <XER>
              <useNumber/>
            </XER>
            <type>
              <prefixed>
                <XER>
                  <useOrder/>
                </XER>
                <type>
                  <prefixed>
                    <XER>
                      <useQName/>
                    </XER>
                    <type>
                      <prefixed>
                        <XER>
                          <useType/>
                        </XER>
                        <type>
                          <prefixed type="asnx:UTF8String">
                            <XER>
                              <useUnion/>
                            </XER>
                          </prefixed>
                        </type>
                      </prefixed>
                    </type>
                  </prefixed>
                </type>
              </prefixed>
            </type>
          </prefixed>
        </type>
      </prefixed>
    </type>
  </namedType>

  <namedType name="Filled">
    <type>
      <prefixed type="asnx:INTEGER">
        <XER>
          <defaultForEmpty literalValue="5"/>
        </XER>
      </prefixed>
    </type>
  </namedType>

  <namedType name="Named">
    <type>
      <prefixed>
        <XER>
          <name newName="x"/>
        </XER>
        <type>
          <prefixed>
            <XER>
              <name conversion="uncapitalized"/>
            </XER>
            <type>
              <prefixed>
                <XER>
                  <namespace name="urn:n" prefix="n"/>
                </XER>
                <type>
                  <prefixed type="asnx:NULL">
                    <XER>
                      <namespace/>
                    </XER>
                  </prefixed>
                </type>
              </prefixed>
            </type>
          </prefixed>
        </type>
      </prefixed>
    </type>
  </namedType>

  <namedType name="Noted">
    <type>
      <prefixed>
        <XER>
          <piOrComment text="&lt;!-- hi -->" position="beforeValue"/>
        </XER>
        <type>
          <prefixed>
            <XER>
              <text/>
            </XER>
            <type>
              <prefixed>
                <XER>
                  <text conversion="uppercased"/>
                </XER>
                <type>
                  <prefixed type="asnx:UTF8String">
                    <XER>
                      <whiteSpace action="collapse"/>
                    </XER>
                  </prefixed>
                </type>
              </prefixed>
            </type>
          </prefixed>
        </type>
      </prefixed>
    </type>
  </namedType>

  <namedType name="Negated">
    <type>
      <prefixed>
        <XER>
          <not-attribute/>
        </XER>
        <type>
          <prefixed>
            <XER>
              <not-name/>
            </XER>
            <type>
              <prefixed type="asnx:UTF8String">
                <XER>
                  <not-whiteSpace/>
                </XER>
              </prefixed>
            </type>
          </prefixed>
        </type>
      </prefixed>
    </type>
  </namedType>

  <namedType name="Mixed">
    <type>
      <sequence>
        <attribute name="m">
          <type>
            <tagged number="0">
              <type>
                <prefixed>
                  <XER>
                    <attribute/>
                  </XER>
                  <type>
                    <tagged tagClass="application" number="1" type="asnx:INTEGER"/>
                  </type>
                </prefixed>
              </type>
            </tagged>
          </type>
        </attribute>
      </sequence>
    </type>
  </namedType>

</asnx:module>
